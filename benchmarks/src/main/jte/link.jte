@param String url
@param String name
<a class="link" href="${url}" title="${name}">${name}</a>