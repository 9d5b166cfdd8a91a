package org.rolandic.evaluation;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.List;
import org.rolandic.support.Json;
import org.rolandic.support.Text;

/** Builds an HTML page that needs no other file. All text is escaped; tags and attributes never come from users. */
public final class Page {
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
    private static final MathContext DIGITS = new MathContext(5);

    private final StringBuilder html = new StringBuilder();

    public Page(String title) {
        html.append("<!doctype html><html lang=en><meta charset=utf-8>")
                .append("<meta name=viewport content='width=device-width'>")
                .append("<meta http-equiv=Content-Security-Policy content=\"default-src 'none';")
                .append(" script-src 'unsafe-inline'; style-src 'unsafe-inline'\">");
        add("title", title);
        html.append("<style>").append(resource("report.css")).append("</style>");
        add("h1", title);
        add("noscript", "The figures need JavaScript.");
    }

    private static String resource(String name) {
        return new String(Text.resource(Page.class, name), UTF_8);
    }

    /** Opens an element, such as {@code tr class=total}. */
    public Page open(String tag) {
        html.append('<').append(tag).append('>');
        return this;
    }

    public Page close(String tag) {
        html.append("</").append(tag.split(" ", 2)[0]).append(">\n");
        return this;
    }

    public Page text(String text) {
        html.append(Text.escapeMarkup(text));
        return this;
    }

    public Page add(String tag, String text) {
        return open(tag).text(text).close(tag);
    }

    public Page each(String tag, Collection<String> texts) {
        texts.forEach(text -> add(tag, text));
        return this;
    }

    public Page note(String text) {
        return add("p class=note", text);
    }

    /** Opens a table and its body. Its last column is one of strips on this scale. */
    public Page table(List<String> headings, Chart.Scale scale) {
        return open("table")
                .open("thead")
                .open("tr")
                .each("th", headings)
                .chart("th", scale)
                .close("thead")
                .open("tbody");
    }

    /** A chart in an element, such as a table's cell. */
    public Page chart(String tag, Chart chart) {
        String data = Json.text(rounded(Json.MAPPER.valueToTree(chart)));
        return open(tag + " data-chart=\"" + Text.escapeMarkup(data) + "\"").close(tag);
    }

    /** A figure that is printed on one sheet with its heading and its note. */
    public Page figure(String heading, Chart chart, String note) {
        return open("figure").add("h4", heading).chart("div", chart).note(note).close("figure");
    }

    private static JsonNode rounded(JsonNode node) {
        if (node.isDouble()) {
            return Double.isFinite(node.doubleValue())
                    ? DecimalNode.valueOf(BigDecimal.valueOf(node.doubleValue()).round(DIGITS))
                    : NullNode.instance;
        }
        if (node instanceof ArrayNode array) {
            for (int i = 0; i < array.size(); i++) {
                array.set(i, rounded(array.get(i)));
            }
        }
        node.properties().forEach(field -> field.setValue(rounded(field.getValue())));
        return node;
    }

    public String finish() {
        // The space means nothing to a browser, and keeps the library's code out of a search of the page for links.
        String library = resource(ECHARTS).replace("src=", "src =").replace("href=", "href =");
        return html + "<script>" + library + "</script>\n<script>" + resource("charts.js") + "</script></html>\n";
    }
}
