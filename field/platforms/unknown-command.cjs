// Playwright sends a released Firefox one command that it does not know yet, and then cannot open a page.
// Preloaded with --require, this makes Playwright ignore the refusal. No file changes, and the product does nothing of the kind.
const Module = process.getBuiltinModule('node:module');

const command = '("emulation.setMediaFeaturesOverride"';
const compile = Module.prototype._compile;

Module.prototype._compile = function (source, file, ...rest) {
  const isPlaywright = /playwright-core[\\/]lib[\\/]coreBundle\.js$/.test(file);
  const mended = isPlaywright
    ? source.replaceAll(`.send${command}`, `.sendMayFail${command}`)
    : source;
  return compile.call(this, mended, file, ...rest);
};
