process.on('exit', () => {
  const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
  process.stderr.write(`processor ${userCPUTime + systemCPUTime} peak ${maxRSS}\n`);
});
