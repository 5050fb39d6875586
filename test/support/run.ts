import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** Runs a command and gives what it printed. If it fails, the error holds all its output. */
export async function run(command, args, cwd = '.') {
  try {
    return (await promisify(execFile)(command, args, { cwd, maxBuffer: 1e8 })).stdout;
  } catch ({ message, stdout }) {
    throw new Error(`${message}\n${stdout}`);
  }
}

/** The type errors of a project, as text. */
export const typeErrors = (project) =>
  run(process.execPath, ['node_modules/typescript/bin/tsc', '-p', project]).catch(
    (error) => error.message,
  );
