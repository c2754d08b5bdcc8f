// Measures one contender in this process, and prints nanoseconds: node worker.js <suite> <contender> once|hot
const WARM_UP_NS = 800e6;
const MEASURE_NS = 200e6;
const BATCH = 200;

const [suite, name, mode] = process.argv.slice(2);
const { args, expected, contenders } = await import(`./${suite}.js`);
const { module, prepare, read } = contenders[name];
const since = (start) => Number(process.hrtime.bigint() - start);

const start = process.hrtime.bigint();
const parse = prepare(await import(module));
// Kept where the optimiser cannot prove it unused.
const last = { result: parse(args) };
let time = since(start);

function timePerCall(duration) {
  const from = process.hrtime.bigint();
  let calls = 0;
  for (; since(from) < duration; calls += BATCH) for (let n = 0; n < BATCH; n++) last.result = parse(args);
  return since(from) / calls;
}

if (mode === 'hot') {
  timePerCall(WARM_UP_NS);
  time = timePerCall(MEASURE_NS);
}
// Loaded last, so that its garbage is not collected at a contender's cost.
const { deepStrictEqual } = await import('node:assert');
deepStrictEqual(read(last.result), expected);
console.log(time);
