const { existsSync, readFileSync } = process.getBuiltinModule('fs');

const STATUS = '/proc/self/status';

/** The most memory that this process has held. On Linux, maxRSS would start from the size of the parent. */
export const peakBytes = () =>
  1024 *
  (existsSync(STATUS)
    ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'))[1])
    : process.resourceUsage().maxRSS);
