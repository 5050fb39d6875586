import { expect, it } from 'vitest';
import { run } from '../support/run';

it('runs under Jest with the settings in the manual', async () => {
  const config = {
    testMatch: ['<rootDir>/jest/*.spec.cjs'],
    transform: {
      '\\.js$': ['babel-jest', { plugins: ['@babel/plugin-transform-modules-commonjs'] }],
    },
    transformIgnorePatterns: ['/node_modules/(?!spanwise/)'],
  };
  const args = ['node_modules/jest/bin/jest.js', '--json', '--config', JSON.stringify(config)];
  expect(JSON.parse(await run(process.execPath, args, 'test/apps')).numPassedTests).toBe(1);
});
