const opening = indexedDB.open("floor");
opening.onupgradeneeded = () => opening.result.createObjectStore("posts", { keyPath: "id" });
const database = new Promise((resolve) => (opening.onsuccess = () => resolve(opening.result)));

chrome.runtime.onMessage.addListener(({ posts }, _, reply) => {
  database.then((opened) => {
    const transaction = opened.transaction("posts", "readwrite");
    posts.forEach((post) => transaction.objectStore("posts").put(post));
    transaction.oncomplete = () => reply({});
  });
  return true;
});
