import { transformAsync } from '@babel/core';
import tailwind from '@tailwindcss/vite';

const reactCompiler = {
  name: 'react-compiler',
  enforce: 'pre',
  transform: (source, filename) =>
    filename.endsWith('.jsx')
      ? transformAsync(source, {
          filename,
          parserOpts: { plugins: ['jsx'] },
          plugins: ['babel-plugin-react-compiler'],
        })
      : null,
};

export default {
  base: './',
  plugins: [reactCompiler, tailwind()],
  // React's development build, since only that warns.
  define: { 'process.env.NODE_ENV': '"development"' },
  build: { minify: false },
};
