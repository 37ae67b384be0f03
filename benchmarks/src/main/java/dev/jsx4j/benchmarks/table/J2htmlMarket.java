package dev.jsx4j.benchmarks.table;

import static j2html.TagCreator.a;
import static j2html.TagCreator.body;
import static j2html.TagCreator.document;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.head;
import static j2html.TagCreator.html;
import static j2html.TagCreator.link;
import static j2html.TagCreator.meta;
import static j2html.TagCreator.strong;
import static j2html.TagCreator.table;
import static j2html.TagCreator.tbody;
import static j2html.TagCreator.td;
import static j2html.TagCreator.th;
import static j2html.TagCreator.thead;
import static j2html.TagCreator.title;
import static j2html.TagCreator.tr;

import j2html.tags.DomContent;

/** The table in j2html. */
final class J2htmlMarket {
    private J2htmlMarket() {}

    static String render(Market market) {
        return document(html(
                        head(
                                meta().withCharset("utf-8"),
                                title(market.title()),
                                link().withRel("stylesheet").withHref("/market.css")),
                        body(
                                h1(market.title()),
                                table(
                                        thead(tr(
                                                th("#"),
                                                th("Symbol"),
                                                th("Name"),
                                                th("Price"),
                                                th("Change"),
                                                th("Ratio"))),
                                        tbody(each(market.stocks(), J2htmlMarket::row)))))
                .withLang("en"));
    }

    private static DomContent row(Market.Stock stock) {
        return tr(
                        td(String.valueOf(stock.rank())),
                        td(a(stock.symbol()).withHref(stock.url())),
                        td(stock.name()),
                        td(strong(String.valueOf(stock.price()))),
                        td(String.valueOf(stock.change())).withClass(stock.trend()),
                        td(String.valueOf(stock.ratio())).withClass(stock.trend()))
                .withClass(stock.stripe());
    }
}
