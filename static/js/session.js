// A page outlives its session: what was typed stays, and can be sent again after signing in in another tab.

// Signing in changes the CSRF token.
const currentToken = () => document.cookie.match(/(?:^|; )csrftoken=([^;]+)/)?.[1];

document.addEventListener("htmx:configRequest", ({ detail }) => {
  if (!currentToken()) return;
  detail.headers["X-CSRFToken"] = currentToken();
  if (detail.formData.has("csrfmiddlewaretoken")) detail.formData.set("csrfmiddlewaretoken", currentToken());
});

document.addEventListener("submit", ({ target }) => {
  const field = target.querySelector("[name=csrfmiddlewaretoken]");
  if (field && currentToken()) field.value = currentToken();
});

document.addEventListener("htmx:beforeOnLoad", ({ detail: { xhr, elt } }) => {
  const isSignedOut = xhr.status === 401;
  document.getElementById("signed-out").hidden = !isSignedOut;
  if (isSignedOut && elt.matches("[hx-trigger^=every]")) elt.remove();
});
