@param dev.jsx4j.benchmarks.catalog.Catalog.Shelf shelf
<section class="shelf"><h2>${shelf.heading()}</h2>@for(var product : shelf.products())@template.card(product)@endfor</section>