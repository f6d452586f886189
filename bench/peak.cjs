// Loaded into every Node process that is measured.
process.on('exit', () => {
  process
    .getBuiltinModule('fs')
    .appendFileSync(String(process.env.BENCH_PEAKS), `${process.resourceUsage().maxRSS}\n`);
});
