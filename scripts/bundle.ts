// Builds dist/: the command, the library, the page's scripts, the schemas and the notices.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build, type BuildOptions } from 'esbuild';
import { PROGRAM } from '../src/cli/start/load.js';
import { assignmentSchema } from '../src/grading/assignment/schema.js';
import { submissionSchema } from '../src/grading/submission/schema.js';
import { resultSchema } from '../src/report/result-schema.js';
import { noticesFor } from './bundle/notices.js';
import { asLoaded } from './bundle/program.js';
import { compiledValidator } from './bundle/validator.js';

const common = {
  bundle: true,
  outdir: 'dist',
  metafile: true,
  legalComments: 'none',
  logLevel: 'warning',
  plugins: [compiledValidator()],
} satisfies BuildOptions;

const forNode = { ...common, platform: 'node', target: 'node20' } satisfies BuildOptions;

const command = await build({
  ...forNode,
  entryPoints: ['cli', 'worker', 'program'].map((name) => `src/cli/start/${name}.ts`),
  outExtension: { '.js': '.cjs' },
  format: 'cjs',
  // Graphviz is large, and only drawings need it.
  external: ['@viz-js/viz'],
  // A raw template would keep characters that are not ASCII, and could not have them escaped.
  supported: { 'dynamic-import': false, 'template-literal': false },
  minify: true,
  lineLimit: 500,
});
writeFileSync(`dist/${PROGRAM}`, asLoaded(readFileSync(`dist/${PROGRAM}`, 'utf8')));
execFileSync(process.execPath, [...process.execArgv, 'scripts/bundle/code-cache.ts'], {
  stdio: ['ignore', 'ignore', 'inherit'],
});

await build({
  ...forNode,
  entryPoints: ['src/index.ts'],
  format: 'esm',
  packages: 'external',
  plugins: [],
});

mkdirSync('dist/schemas', { recursive: true });
const schemas = {
  assignment: assignmentSchema(),
  submission: submissionSchema,
  result: resultSchema,
};
for (const [name, schema] of Object.entries(schemas)) {
  writeFileSync(`dist/schemas/${name}.schema.json`, `${JSON.stringify(schema, null, 2)}\n`);
}

const page = await build({
  ...common,
  entryPoints: { page: 'src/page/main.ts', 'page-worker': 'src/page/worker.ts' },
  platform: 'browser',
  target: 'es2022',
  format: 'iife',
  minify: true,
  charset: 'utf8',
});
writeFileSync('dist/page-notices.txt', noticesFor(page.metafile));
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', noticesFor(command.metafile, page.metafile));
