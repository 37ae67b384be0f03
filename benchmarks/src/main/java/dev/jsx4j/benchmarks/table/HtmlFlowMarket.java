package dev.jsx4j.benchmarks.table;

import htmlflow.HtmlFlow;
import htmlflow.HtmlPage;
import htmlflow.HtmlView;
import org.xmlet.htmlapifaster.EnumRelType;
import org.xmlet.htmlapifaster.Tbody;

/** The table in HtmlFlow: a view with its static parts pre-encoded, not indented and not thread-safe. */
final class HtmlFlowMarket {
    private final HtmlView<Market> view =
            HtmlFlow.<Market>view(HtmlFlowMarket::page).setIndented(false);

    String render(Market market) {
        return view.render(market);
    }

    private static void page(HtmlPage page) {
        // spotless:off
        page.html().attrLang("en")
            .head()
                .meta().attrCharset("utf-8").__()
                .title().<Market>dynamic((title, market) -> title.text(market.title())).__()
                .link().attrRel(EnumRelType.STYLESHEET).attrHref("/market.css").__()
            .__()
            .body()
                .h1().<Market>dynamic((heading, market) -> heading.text(market.title())).__()
                .table()
                    .thead().tr()
                        .th().text("#").__().th().text("Symbol").__().th().text("Name").__()
                        .th().text("Price").__().th().text("Change").__().th().text("Ratio").__()
                    .__().__()
                    .tbody().<Market>dynamic((rows, market) -> market.stocks().forEach(stock -> row(rows, stock))).__()
                .__()
            .__()
        .__();
        // spotless:on
    }

    private static void row(Tbody<?> rows, Market.Stock stock) {
        // spotless:off
        rows.tr().attrClass(stock.stripe())
            .td().text(stock.rank()).__()
            .td().a().attrHref(stock.url()).text(stock.symbol()).__().__()
            .td().text(stock.name()).__()
            .td().strong().text(stock.price()).__().__()
            .td().attrClass(stock.trend()).text(stock.change()).__()
            .td().attrClass(stock.trend()).text(stock.ratio()).__()
        .__();
        // spotless:on
    }
}
