const FACILITIES = {
  kern: 0,
  user: 1,
  mail: 2,
  daemon: 3,
  auth: 4,
  syslog: 5,
  lpr: 6,
  news: 7,
  uucp: 8,
  cron: 9,
  authpriv: 10,
  ftp: 11,
  ntp: 12,
  audit: 13,
  alert: 14,
  clock: 15,
  local0: 16,
  local1: 17,
  local2: 18,
  local3: 19,
  local4: 20,
  local5: 21,
  local6: 22,
  local7: 23,
} as const;

/** The name of a syslog facility. */
export type SyslogFacility = keyof typeof FACILITIES;

/** The code of a facility given by code or by name, in any case and with or without C's `LOG_`. */
export function facilityCode(facility: string | number): number | undefined {
  const name = String(facility).toLowerCase().replace(/^log_/, "");
  return Object.entries(FACILITIES).find(
    ([key, code]) => key === name || String(code) === name,
  )?.[1];
}

/**
 * Fatal is `crit`, not `emerg`, which daemons write to every user's terminal. A level between info
 * and warning is `notice`.
 */
export function syslogSeverity(severity: number): number {
  if (severity >= 60) return 2;
  if (severity >= 50) return 3;
  if (severity >= 40) return 4;
  if (severity > 30) return 5;
  return severity === 30 ? 6 : 7;
}
