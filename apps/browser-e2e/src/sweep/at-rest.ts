// Both functions run in the page, so they can use nothing outside themselves.

/** Must run before the client's own script. */
export function countRequests() {
  const send = window.fetch;
  window.openRequests = 0;
  window.fetch = async (...request) => {
    window.openRequests++;
    try {
      const response = await send(...request);
      await response.clone().blob();
      return response;
    } finally {
      window.openRequests--;
    }
  };
}

/** Resolves when nothing is being fetched or drawn, and a whole frame has passed without a change. */
export async function comeToRest() {
  let hasChanged = true;
  const observer = new MutationObserver(() => (hasChanged = true));
  observer.observe(document.body, { subtree: true, childList: true, attributes: true });
  const isBusy = () =>
    window.openRequests > 0 ||
    document.querySelector('#app:empty, [role=progressbar], .ant-btn-loading, .adm-button-loading');
  const deadline = Date.now() + 30_000;
  while (hasChanged) {
    if (Date.now() > deadline) throw new Error('The screen does not come to rest.');
    hasChanged = Boolean(isBusy());
    await new Promise(requestAnimationFrame);
    // React draws in tasks of its own, and one in the background runs only after the last of them.
    await scheduler.postTask(() => null, { priority: 'background' });
    hasChanged ||= Boolean(isBusy());
  }
  observer.disconnect();
}
