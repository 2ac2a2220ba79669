/** On Linux, `maxRSS` is never less than the size of the process that started this one, so the kernel is asked. */
function peakKilobytes() {
  if (process.platform !== 'linux') return process.resourceUsage().maxRSS;
  const status = process.getBuiltinModule('node:fs').readFileSync('/proc/self/status', 'utf8');
  return /VmHWM:\s*(\d+)/.exec(status)[1];
}

process.on('exit', () => {
  const { userCPUTime, systemCPUTime } = process.resourceUsage();
  process.stderr.write(`processor ${userCPUTime + systemCPUTime} peak ${peakKilobytes()}\n`);
});
