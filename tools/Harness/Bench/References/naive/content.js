let sent = "";

new MutationObserver(() => {
  const posts = [...document.querySelectorAll('[data-e2e="user-post-item"]')].map((tile) => ({
    id: tile.querySelector("a").href.split("/").pop(),
    stats: { playCount: parseFloat(tile.querySelector('[data-e2e="video-views"]').textContent) },
  }));
  const found = JSON.stringify(posts);
  if (found !== sent) chrome.runtime.sendMessage({ posts });
  sent = found;
}).observe(document, { subtree: true, childList: true, characterData: true });
