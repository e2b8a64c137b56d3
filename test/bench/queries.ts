// The plan in SQL. Each rule counts trips back from the last rider, so that only the first trip has empty seats.
// Of several ways to write each query, these were the fastest.

/** From `loads`, which has each trip's number back from the last, its first and last arrival, its load and their sum. */
const figures = (m, partition = '') => `
  trips AS (
    SELECT *, max(late + g * ${m}) OVER (${partition} ORDER BY g DESC ROWS UNBOUNDED PRECEDING) - g * ${m} AS d FROM loads)
  SELECT max(d) + ${m}, count(*), max(d - early), sum(d * n - total) FROM trips`;

/** From rows that have each trip's number from 0 and its last arrival. */
const departures = (m, partition = '') =>
  `max(t - g * ${m}) OVER (${partition} ORDER BY g ROWS UNBOUNDED PRECEDING) + g * ${m} AS d`;

/** The rows of `line` fill seats up to `c`. No party is larger than a vehicle, so each is on one trip or two. */
const parts = (k) => `
  SELECT *, (c - 1) // ${k} AS g, least(party, (c - 1) % ${k} + 1) AS heads FROM line
  UNION ALL
  SELECT *, (c - 1) // ${k} - 1, party - (c - 1) % ${k} - 1 FROM line WHERE party > (c - 1) % ${k} + 1`;

/**
 * Each query reads `arrivals`, whose times `t` are in milliseconds, for `k` seats and a round trip of `m`.
 * `summary` gives the finish, the trips and the longest and total wait. `seats` gives the manifest's rows, once
 * `tables` has run on `list`, which holds the arrivals in input order.
 */
export const RULES = {
  plain: (k, m) => ({
    summary: `
      CREATE TABLE line AS SELECT t FROM arrivals ORDER BY t DESC;
      WITH loads AS (
        SELECT rowid // ${k} AS g, min(t) AS early, max(t) AS late, count(*) AS n, sum(t) AS total FROM line GROUP BY g),
      ${figures(m)}`,
    tables: `
      CREATE TABLE list AS SELECT id, t FROM arrivals;
      SET VARIABLE pad = (SELECT (${k} - count(*) % ${k}) % ${k} FROM list);
      CREATE TABLE line AS SELECT rowid::INT AS r, t FROM list ORDER BY t, r;
      CREATE TABLE trips AS SELECT g, ${departures(m)} FROM (
        SELECT (rowid + getvariable('pad')) // ${k} AS g, t FROM line
        WHERE (rowid + getvariable('pad')) % ${k} = ${k} - 1)`,
    seats: `
      SELECT r, id, list.t, 1 AS heads, g, d
      FROM line JOIN trips ON g = (line.rowid + getvariable('pad')) // ${k} JOIN list ON list.rowid = r`,
    order: 'r',
  }),

  split: (k, m) => ({
    summary: `
      WITH line AS MATERIALIZED (
        SELECT t, party, (sum(party) OVER (ORDER BY t DESC ROWS UNBOUNDED PRECEDING))::BIGINT AS c FROM arrivals),
      loads AS (
        SELECT g, min(t) AS early, max(t) AS late, sum(heads) AS n, sum(heads * t) AS total FROM (${parts(k)}) GROUP BY g),
      ${figures(m)}`,
    tables: `
      CREATE TABLE list AS SELECT id, t, party FROM arrivals;
      SET VARIABLE pad = (SELECT (${k} - sum(party) % ${k}) % ${k} FROM list);
      CREATE TABLE line AS SELECT rowid::INT AS r, t, party,
        (getvariable('pad') + sum(party) OVER (ORDER BY t, rowid ROWS UNBOUNDED PRECEDING))::BIGINT AS c FROM list;
      CREATE TABLE trips AS SELECT g, ${departures(m)} FROM (SELECT g, max(t) AS t FROM (${parts(k)}) GROUP BY g)`,
    seats: `SELECT r, id, list.t, heads, g, d FROM (${parts(k)}) JOIN trips USING (g) JOIN list ON list.rowid = r`,
    order: 'r, g',
  }),

  grouped: (k, m) => ({
    summary: `
      WITH line AS (SELECT site, t, (row_number() OVER (PARTITION BY site ORDER BY t DESC) - 1) // ${k} AS g FROM arrivals),
      loads AS (
        SELECT site, g, min(t) AS early, max(t) AS late, count(*) AS n, sum(t) AS total FROM line GROUP BY site, g),
      ${figures(m, 'PARTITION BY site')}`,
    // Trips are numbered group by group, in the order that the list first names each.
    tables: `
      CREATE TABLE list AS SELECT id, t, site FROM arrivals;
      CREATE TABLE sites AS
        SELECT site, first, (sum((n + pad) // ${k}) OVER (ORDER BY first) * ${k} - n)::BIGINT AS before
        FROM (SELECT site, min(rowid)::INT AS first, count(*) AS n, (${k} - n % ${k}) % ${k} AS pad FROM list GROUP BY site);
      CREATE TABLE line AS
        SELECT list.rowid::INT AS r, t, first, before + row_number() OVER (PARTITION BY first ORDER BY t, list.rowid) - 1 AS seat
        FROM list JOIN sites USING (site);
      CREATE TABLE trips AS SELECT g, ${departures(m, 'PARTITION BY first')}
        FROM (SELECT first, seat // ${k} AS g, t FROM line WHERE seat % ${k} = ${k} - 1)`,
    seats: `
      SELECT r, id, list.t, 1 AS heads, g, d, site
      FROM line JOIN trips ON g = seat // ${k} JOIN list ON list.rowid = r`,
    order: 'r',
    more: ', site AS group',
  }),
};
