// Knows nothing of the shim in front of it.
console.log(`stage=${process.env.STAGE} cwd=${process.cwd()} args=${JSON.stringify(process.argv.slice(2))}`);
