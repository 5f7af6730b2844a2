{
  const realFetch = fetch;
  window.fetch = async (...request) => {
    const response = await realFetch(...request);
    if (response.url.includes("/item_list/")) {
      response.clone().text().then((detail) => document.dispatchEvent(new CustomEvent("floor:reply", { detail })));
    }
    return response;
  };
}
