async function answer({ posts }) {
  const { videos = {} } = await chrome.storage.local.get("videos");
  if (!posts) return { totalViews: Object.values(videos).reduce((sum, video) => sum + video.stats.playCount, 0) };
  for (const post of posts) videos[post.id] = { ...post, history: [...(videos[post.id]?.history ?? []), [Date.now(), post.stats.playCount]] };
  await chrome.storage.local.set({ videos });
  return {};
}

chrome.runtime.onMessage.addListener((message, _, reply) => {
  answer(message).then(reply);
  return true;
});
