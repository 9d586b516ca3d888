package splinterview.explain.export;

import static splinterview.engine.VerdictFields.word;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import splinterview.explain.figure.Figure;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Palette;
import splinterview.explain.figure.RichText;
import splinterview.limits.Budget;
import splinterview.logic.Locality;
import splinterview.syntax.MathText;

/** The frame of a page that steps through its sections, and has no outside reference. */
final class HtmlMarkup {
    private final Palette palette;
    private final Budget budget;
    private final Map<String, Integer> pictures = new LinkedHashMap<>();

    HtmlMarkup(Palette palette, Budget budget) {
        this.palette = palette;
        this.budget = budget;
    }

    /** The page, which opens at the section {@code start}. The header, the body and the footer are markup. */
    String page(String title, String start, String header, String body, String footer) {
        StringBuilder out = new StringBuilder("""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                """);
        out.append("<title>" + Markup.escaped(title) + "</title>\n<style>\n:root {");
        for (Ink ink : Ink.values()) {
            out.append(" --" + word(ink) + ": " + palette.hex(ink) + ";");
        }
        out.append(" color-scheme: " + word(palette) + "; }\n" + resource("page.css") + "</style>\n</head>\n");
        out.append("<body data-start=\"" + start + "\">\n");
        out.append("<header>\n<h1>" + Markup.escaped(title) + "</h1>\n" + header + "</header>\n");
        out.append(body).append("""
                <nav aria-label="Steps"><button id="first" aria-label="First step">«</button>\
                <button id="back">‹ Back</button><button id="forward">Next ›</button>\
                <button id="last" aria-label="Last step">»</button>\
                <input id="slider" type="range" min="0" aria-label="Step"><span id="place" aria-live="polite"></span></nav>
                """);
        out.append("<footer>" + footer + "</footer>\n<svg class=\"store\" aria-hidden=\"true\"><defs>\n");
        pictures.forEach((svg, number) -> out.append("<g id=\"picture-" + number + "\">" + svg + "</g>\n"));
        return out + "</defs></svg>\n<script>\n" + resource("page.js") + "</script>\n</body>\n</html>\n";
    }

    /** One step. With no words, the pictures have the whole width. */
    static String section(String id, String place, String pictures, String words) {
        return "<section class=\"step" + (words.isEmpty() ? " wide" : "") + "\" id=\"" + id + "\" data-place=\"" + place
                + "\">\n<div class=\"pictures\">\n" + pictures + "</div>\n"
                + (words.isEmpty() ? "" : "<div class=\"words\">\n" + words + "</div>\n") + "</section>\n";
    }

    /** A picture that the page already has is referred to, not repeated. */
    String picture(Figure figure, String title) {
        int number =
                pictures.computeIfAbsent(Svg.element(figure, title, "", palette, budget), fresh -> pictures.size());
        return "<div class=\"picture\"><svg role=\"img\" aria-label=\"" + Markup.escaped(title) + "\" viewBox=\"0 0 "
                + Markup.number(figure.bounds().width()) + " "
                + Markup.number(figure.bounds().height()) + "\"><use href=\"#picture-" + number + "\"/></svg></div>\n";
    }

    static String note(String text) {
        return text.isBlank() ? "" : "<p class=\"note\">" + Markup.escaped(text) + "</p>\n";
    }

    static String math(MathText text, Locality locality) {
        return RichText.of(text, locality).spans().stream()
                .map(span -> span.ink() == Ink.TEXT
                        ? Markup.escaped(span.text())
                        : "<span class=\"" + word(span.face()) + (span.underlined() ? " underlined" : "")
                                + "\" style=\"color: var(--" + word(span.ink()) + ")\">" + Markup.escaped(span.text())
                                + "</span>")
                .collect(Collectors.joining());
    }

    private static String resource(String name) {
        try (InputStream in =
                Objects.requireNonNull(HtmlMarkup.class.getResourceAsStream("/assets/export/" + name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
