package org.rolandic.api;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import org.rolandic.net.Reply;
import org.rolandic.support.Text;

/** The web pages and their files, from the jar. */
final class Pages {
    private static final Map<String, String> TYPES = Map.of(
            "html",
            "text/html; charset=utf-8",
            "js",
            "text/javascript; charset=utf-8",
            "css",
            "text/css",
            "svg",
            "image/svg+xml",
            "json",
            "application/json");
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";
    private static final Map<String, String> PLACES = Map.of(
            "/", "/web/console.html",
            "/cursor", "/web/cursor.html",
            "/speller", "/web/speller.html",
            "/api/schema", "/org/rolandic/protocol/schema.json",
            "/web/uplot.js", UPLOT + "uPlot.esm.js",
            "/web/uplot.css", UPLOT + "uPlot.min.css");

    private Pages() {}

    static Optional<Reply> at(String path) {
        String place = PLACES.getOrDefault(path, path.matches("/web/[a-z-]+\\.(js|css|svg)") ? path : "");
        return place.isEmpty() || Pages.class.getResource(place) == null
                ? Optional.empty()
                : Optional.of(new Reply(
                        200,
                        requireNonNull(TYPES.get(place.substring(place.lastIndexOf('.') + 1))),
                        Text.resource(Pages.class, place)));
    }
}
