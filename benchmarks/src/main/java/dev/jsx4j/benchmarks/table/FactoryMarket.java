package dev.jsx4j.benchmarks.table;

import static dev.jsx4j.html.Tags.a;
import static dev.jsx4j.html.Tags.body;
import static dev.jsx4j.html.Tags.h1;
import static dev.jsx4j.html.Tags.head;
import static dev.jsx4j.html.Tags.html;
import static dev.jsx4j.html.Tags.link;
import static dev.jsx4j.html.Tags.meta;
import static dev.jsx4j.html.Tags.strong;
import static dev.jsx4j.html.Tags.table;
import static dev.jsx4j.html.Tags.tbody;
import static dev.jsx4j.html.Tags.td;
import static dev.jsx4j.html.Tags.th;
import static dev.jsx4j.html.Tags.thead;
import static dev.jsx4j.html.Tags.title;
import static dev.jsx4j.html.Tags.tr;

import dev.jsx4j.Element;
import dev.jsx4j.Elements;
import dev.jsx4j.html.Html;
import java.util.List;

/** The table in jsx4j's typed factories. */
final class FactoryMarket {
    private static final List<String> HEADINGS = List.of("#", "Symbol", "Name", "Price", "Change", "Ratio");

    private FactoryMarket() {}

    static Element<Html> page(Market market) {
        return html().lang("en")
                .with(
                        head().with(
                                        meta().withAttribute("charset", "utf-8"),
                                        title().with(market.title()),
                                        link().rel("stylesheet").href("/market.css")),
                        body().with(
                                        h1().with(market.title()),
                                        table().with(
                                                        thead().with(tr().withAny(Elements.each(HEADINGS, th()::with))),
                                                        tbody().withAny(Elements.each(
                                                                market.stocks(), FactoryMarket::row)))));
    }

    private static Element<Html> row(Market.Stock stock) {
        return tr().class_(stock.stripe())
                .with(
                        td().with(String.valueOf(stock.rank())),
                        td().with(a().href(stock.url()).with(stock.symbol())),
                        td().with(stock.name()),
                        td().with(strong().with(String.valueOf(stock.price()))),
                        td().class_(stock.trend()).with(String.valueOf(stock.change())),
                        td().class_(stock.trend()).with(String.valueOf(stock.ratio())));
    }
}
