/** Replaces the page's limits of time by limits of work, so that a slow or busy machine gets the same results. */

/**
 * Runs first in each worker. Its clock stands still, so that a fit is always tested. In a ranking, each reading of it
 * moves it by 40 ms: that leaves time to fit every family, and then ends the tests soon, always at the same point.
 */
function countReadings() {
  let [now, step] = [0, 0];
  performance.now = () => (now += step);
  addEventListener("message", ({ data }) => (step = data.job === "rank" ? 40 : 0));
}

/** Runs first in each page, and drops the timer that gives a calculation up after 15 seconds. */
function dropTimeLimit() {
  const start = setTimeout;
  globalThis.setTimeout = (action, delay, ...rest) => (delay === 15_000 ? 0 : start(action, delay, ...rest));
}

/** Prepares a page that has not been loaded yet. */
export async function withoutTimeLimits(page) {
  page.setDefaultTimeout(100_000);
  await page.addInitScript(dropTimeLimit);
  await page.route("**/worker-*.js", async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: `(${countReadings})();\n${await response.text()}` });
  });
}
