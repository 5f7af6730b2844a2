document.addEventListener("floor:reply", ({ detail }) => {
  const posts = JSON.parse(detail).itemList.map(({ id, desc, createTime, stats, author }) => ({ id, desc, createTime, stats, author: author.uniqueId }));
  chrome.runtime.sendMessage({ posts });
});
