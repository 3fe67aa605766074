// Requests to the rehearsal's server.

const problem = document.getElementById("problem");
let queue = Promise.resolve();

function report(text) {
  problem.textContent = text;
  problem.hidden = !text;
}

/** Send a form. Forms go one after another, so that fast taps arrive in order. */
export function post(path, fields) {
  const body = new FormData();
  for (const [name, value] of Object.entries(fields)) body.append(name, value);
  queue = queue.then(async () => {
    try {
      const response = await fetch(path, { method: "POST", body });
      report(response.ok ? "" : await response.text());
    } catch {
      report(problem.dataset.offline);
    }
  });
  return queue;
}

/** Draw the state whenever it changes. Returns a function that asks again at once. */
export function watch(query, draw) {
  let version = "";
  let request;
  (async () => {
    for (;;) {
      request = new AbortController();
      let state;
      try {
        const response = await fetch(`/state?${new URLSearchParams({ ...query(), version })}`, request);
        state = await response.json();
      } catch {
        version = "";
        if (request.signal.aborted) continue;
        report(problem.dataset.offline);
        await new Promise((resolve) => setTimeout(resolve, 1000));
        continue;
      }
      if (problem.textContent === problem.dataset.offline) report("");
      version = state.version;
      draw(state);
    }
  })();
  return () => request.abort();
}
