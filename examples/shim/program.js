// Knows nothing of the shim in front of it, and like many programs runs only as the main module.
import { fileURLToPath } from 'node:url';

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  console.log(`stage=${process.env.STAGE} cwd=${process.cwd()} args=${JSON.stringify(process.argv.slice(2))}`);
}
