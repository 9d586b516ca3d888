package splinterview.explain.export;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import splinterview.explain.exploration.Place;
import splinterview.explain.figure.Figure;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Palette;
import splinterview.explain.figure.Rect;
import splinterview.explain.figure.RichText;
import splinterview.explain.figure.plot.Pictures;
import splinterview.explain.figure.plot.Plot;
import splinterview.explain.figure.proof.TreeLayout;
import splinterview.explain.narration.Words;
import splinterview.limits.Budget;
import splinterview.logic.Side;
import splinterview.syntax.MathText;

/** One page, with no outside reference, that steps through the search: words, pictures and the proof tree. */
final class Html {
    /** Each step brings its pictures, so this keeps the page within what a browser opens at once. */
    private static final int MOST_STEPS = 1_000;

    /** The work for the words of one step. */
    private static final long WORDS_TICKS = 1_000_000;

    private final Subject subject;
    private final Palette palette;
    private final Budget budget;
    private final StringBuilder out = new StringBuilder();
    private final Map<String, Integer> pictures = new LinkedHashMap<>();
    private final Map<Place, String> shown = new HashMap<>();

    private Html(Subject subject, Palette palette) {
        this.subject = subject;
        this.palette = palette;
        this.budget = subject.budget();
    }

    static String page(Subject subject, Palette palette) {
        return new Html(subject, palette).page();
    }

    private String page() {
        List<Integer> steps = steps();
        boolean withLemmas = steps.size()
                        + steps.stream()
                                .flatMap(step -> subject.lemmaAt(step).stream())
                                .limit(MOST_STEPS)
                                .mapToInt(Subject::size)
                                .sum()
                <= MOST_STEPS;
        head();
        out.append("<body data-start=\"" + id(subject.step().orElse(0)) + "\">\n");
        header();
        if (steps.isEmpty()) {
            section(id(0), "no steps", pictures(subject, -1), "<h2>" + Markup.escaped(subject.verdict()) + "</h2>\n");
        } else {
            for (int step : steps) {
                subject.lemmaAt(step).filter(lemma -> withLemmas).ifPresent(lemma -> {
                    for (int inner = 0; inner < lemma.size(); inner++) {
                        step(lemma, inner, id(step) + "." + (inner + 1), "lemma " + (step + 1) + ", ");
                    }
                });
                step(subject, step, id(step), "");
            }
            tree(steps);
        }
        out.append("""
                <nav aria-label="Steps"><button id="first" aria-label="First step">«</button>\
                <button id="back">‹ Back</button><button id="forward">Next ›</button>\
                <button id="last" aria-label="Last step">»</button>\
                <input id="slider" type="range" min="0" aria-label="Step"><span id="place" aria-live="polite"></span></nav>
                """);
        out.append("<footer>" + math(subject.answer()) + "</footer>\n");
        out.append("<svg class=\"store\" aria-hidden=\"true\"><defs>\n");
        pictures.forEach((svg, number) -> out.append("<g id=\"picture-" + number + "\">" + svg + "</g>\n"));
        out.append("</defs></svg>\n");
        return out + "<script>\n" + resource("page.js") + "</script>\n</body>\n</html>\n";
    }

    /** All steps, or else those that ⊥ needs. */
    private List<Integer> steps() {
        List<Integer> steps = IntStream.range(0, subject.size())
                .filter(step -> subject.size() <= MOST_STEPS || subject.isNeeded(step))
                .boxed()
                .toList();
        if (steps.size() > MOST_STEPS) {
            throw new Unexportable("the proof has " + steps.size() + " steps, and a page holds " + MOST_STEPS
                    + "; try the fast strategy, or export it as .svg, .tex, .dot or .json");
        }
        return steps;
    }

    private void head() {
        out.append("""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                """);
        out.append("<title>" + Markup.escaped(title()) + "</title>\n<style>\n:root {");
        for (Ink ink : Ink.values()) {
            out.append(" --" + lower(ink) + ": " + palette.hex(ink) + ";");
        }
        out.append(" color-scheme: " + lower(palette) + "; }\n" + resource("page.css") + "</style>\n</head>\n");
    }

    private String title() {
        return subject.title().isBlank() ? "An interpolant, step by step" : subject.title();
    }

    private void header() {
        out.append("<header>\n<h1>" + Markup.escaped(title()) + "</h1>\n" + note(subject.note()));
        for (Side side : Side.values()) {
            out.append("<p class=\"side\"><b style=\"color: var(--" + lower(side) + ")\">" + side + "</b>"
                    + math(subject.side(side)) + "</p>\n");
        }
        out.append("</header>\n");
    }

    private void step(Subject proof, int step, String id, String within) {
        Place place = proof.place(step);
        StringBuilder words = new StringBuilder(
                "<h2>" + math(Words.title(proof.course(), place)) + "</h2>\n" + note(proof.noteAt(step)));
        budget.attempt(WORDS_TICKS, part -> Words.of(proof.course(), place, part))
                .ifPresentOrElse(
                        explanation -> Stream.concat(explanation.what().stream(), explanation.interpolation().stream())
                                .forEach(line -> words.append(
                                        "<p class=\"" + lower(line.kind()) + "\">" + math(line.text()) + "</p>\n")),
                        () -> words.append(
                                "<p class=\"remark\">This step's interpolant is too large to write out.</p>\n"));
        section(id, within + "step " + (step + 1) + " of " + proof.size(), pictures(proof, step), words.toString());
    }

    private void section(String id, String place, String pictures, String words) {
        out.append("<section class=\"step\" id=\"" + id + "\" data-place=\"" + place + "\">\n");
        out.append("<div class=\"pictures\">\n" + pictures + "</div>\n<div class=\"words\">\n" + words
                + "</div>\n</section>\n");
    }

    private String pictures(Subject proof, int step) {
        return shown.computeIfAbsent(Pictures.subject(proof.course(), proof.place(step)), place -> {
            List<Plot> plots = proof.plots(step);
            String choices = plots.stream()
                    .map(plot -> "<button>" + Markup.escaped(plot.scene().name()) + "</button>")
                    .collect(Collectors.joining("", "<div class=\"choices\">", "</div>\n"));
            return (plots.size() > 1 ? choices : "")
                    + plots.stream().map(this::picture).collect(Collectors.joining());
        });
    }

    /** A picture that the page already has is referred to, not repeated. */
    private String picture(Plot plot) {
        Figure figure = plot.draw(Posters.PAGE, budget).figure();
        String svg = Svg.element(figure, plot.scene().title().toString(), "", palette, budget);
        int number = pictures.computeIfAbsent(svg, fresh -> pictures.size());
        return "<div class=\"picture\"><svg role=\"img\" aria-label=\""
                + Markup.escaped(plot.scene().title().toString())
                + "\" viewBox=\"0 0 " + Markup.number(Posters.PAGE.width()) + " " + Markup.number(Posters.PAGE.height())
                + "\"><use href=\"#picture-" + number + "\"/></svg></div>\n";
    }

    /** The whole tree, with a clickable spot for each step; larger spots go first, so that smaller ones lie on top. */
    private void tree(List<Integer> steps) {
        Map<Integer, Boolean> open = steps.stream().collect(Collectors.toMap(step -> step, step -> false));
        TreeLayout layout = subject.tree(steps.size() < subject.size()).layout(open, -1, budget);
        List<Map.Entry<Integer, Rect>> places = new ArrayList<>();
        steps.forEach(step -> layout.place(step).ifPresent(place -> places.add(0, Map.entry(step, place))));
        places.sort(Comparator.comparingDouble(
                place -> -place.getValue().width() * place.getValue().height()));
        String spots = places.stream()
                .map(place -> "<rect class=\"spot\" rx=\"4\" data-step=\"" + id(place.getKey()) + "\""
                        + Svg.place(place.getValue().grown(2)) + "/>\n")
                .collect(Collectors.joining());
        out.append("<div class=\"tree\">" + Svg.element(layout.whole(), "", spots, palette, budget) + "</div>\n");
    }

    private static String id(int step) {
        return "step-" + (step + 1);
    }

    private static String note(String text) {
        return text.isBlank() ? "" : "<p class=\"note\">" + Markup.escaped(text) + "</p>\n";
    }

    private String math(MathText text) {
        return RichText.of(text, subject.locality()).spans().stream()
                .map(span -> span.ink() == Ink.TEXT
                        ? Markup.escaped(span.text())
                        : "<span class=\"" + lower(span.face()) + (span.underlined() ? " underlined" : "")
                                + "\" style=\"color: var(--" + lower(span.ink()) + ")\">" + Markup.escaped(span.text())
                                + "</span>")
                .collect(Collectors.joining());
    }

    private static String lower(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream("/assets/export/" + name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
