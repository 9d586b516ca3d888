package splinterview.explain.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import splinterview.engine.VerdictFields;
import splinterview.explain.exploration.Detail;
import splinterview.explain.exploration.Place;
import splinterview.explain.figure.Palette;
import splinterview.explain.figure.Rect;
import splinterview.explain.figure.plot.Pictures;
import splinterview.explain.figure.plot.Plot;
import splinterview.explain.figure.proof.ProofTree;
import splinterview.explain.figure.proof.TreeLayout;
import splinterview.explain.narration.Explanation;
import splinterview.explain.narration.Summary;
import splinterview.explain.narration.Words;
import splinterview.explain.narration.WrittenStep;
import splinterview.explain.outline.Outline;
import splinterview.explain.outline.OutlineStep;
import splinterview.limits.Budget;
import splinterview.logic.Side;
import splinterview.syntax.MathText;

/** One page that steps through the proof: the words and pictures of each step, the outline, and the tree. */
final class HtmlPage {
    /** Each step brings its pictures, so this keeps the page within what a browser opens at once. */
    private static final int MOST_STEPS = 1_000;

    /** The work for the words of one step. */
    private static final long WORDS_TICKS = 1_000_000;

    private final ExportedProof proof;
    private final Palette palette;
    private final Budget budget;
    private final HtmlMarkup markup;
    private final Map<Place, String> pictures = new HashMap<>();

    /** The main steps that have a section. */
    private final List<OutlineStep> steps;

    private final boolean neededOnly;

    private HtmlPage(ExportedProof proof, Palette palette) {
        this.proof = proof;
        this.palette = palette;
        this.budget = proof.budget();
        this.markup = new HtmlMarkup(palette, budget);
        List<OutlineStep> all = listed(proof);
        this.neededOnly = all.size() > MOST_STEPS;
        this.steps = all.stream()
                .filter(step -> !neededOnly || proof.outline().isNeeded(step))
                .toList();
        if (steps.size() > MOST_STEPS) {
            throw new Unexportable("the proof has " + steps.size() + " steps, and a page holds " + MOST_STEPS
                    + "; choose less detail or the fast strategy, or export it as .svg, .tex, .dot or .json");
        }
    }

    static String page(ExportedProof proof, Palette palette) {
        return new HtmlPage(proof, palette).page();
    }

    /** The steps of the level, each split followed by its branches. */
    private static List<OutlineStep> listed(ExportedProof proof) {
        return proof.outline().steps(proof.detail()).stream()
                .flatMap(step -> Stream.concat(Stream.of(step), step.branches().stream()))
                .toList();
    }

    private String page() {
        StringBuilder header = new StringBuilder(HtmlMarkup.note(proof.note()));
        for (Side side : Side.values()) {
            header.append("<p class=\"side\"><b style=\"color: var(--" + VerdictFields.word(side) + ")\">" + side
                    + "</b>" + math(proof.side(side)) + "</p>\n");
        }
        String body = steps.isEmpty()
                ? HtmlMarkup.section(
                        id(0), "no steps", pictures(proof, -1), "<h2>" + Markup.escaped(proof.verdict()) + "</h2>\n")
                : sections() + "<div class=\"overview\">\n" + outline() + tree() + "</div>\n";
        return markup.page(
                proof.title().isBlank() ? "An interpolant, step by step" : proof.title(),
                proof.step().isPresent() ? sectionOf(proof.step().getAsInt()) : "",
                header.toString(),
                body,
                math(proof.answer()));
    }

    /** The steps of a lemma come before it, if there is room for those of all lemmas. */
    private String sections() {
        Map<Integer, ExportedProof> lemmas = new HashMap<>();
        int total = steps.size();
        for (int i = 0; i < steps.size() && total <= MOST_STEPS; i++) {
            int anchor = steps.get(i).anchor();
            Optional<ExportedProof> lemma = proof.lemmaAt(anchor);
            lemma.ifPresent(found -> lemmas.put(anchor, found));
            total += lemma.map(found -> listed(found).size()).orElse(0);
        }
        StringBuilder out = new StringBuilder();
        for (OutlineStep step : steps) {
            ExportedProof lemma = lemmas.get(step.anchor());
            if (lemma != null && total <= MOST_STEPS) {
                listed(lemma)
                        .forEach(inner -> out.append(section(
                                lemma,
                                inner,
                                id(step.anchor()) + "." + (inner.anchor() + 1),
                                "lemma " + (step.anchor() + 1) + ", ")));
            }
            out.append(section(proof, step, id(step.anchor()), ""));
        }
        proof.lastStep()
                .ifPresent(last -> out.append(HtmlMarkup.section(
                        id(proof.size()),
                        "step " + (proof.size() + 1) + ", after the proof",
                        pictures(proof, proof.size() - 1),
                        "<h2>" + math(last.title()) + "</h2>\n" + paragraphs(last))));
        return out.toString();
    }

    private String paragraphs(Explanation words) {
        return words.lines().stream()
                .map(line -> "<p class=\"" + VerdictFields.word(line.kind()) + "\">" + math(line.text()) + "</p>\n")
                .collect(Collectors.joining());
    }

    private String section(ExportedProof owner, OutlineStep step, String id, String within) {
        Outline outline = owner.outline();
        Optional<Explanation> explanation = budget.attempt(WORDS_TICKS, part -> Words.of(outline, step, part));
        MathText title = explanation
                .map(Explanation::title)
                .orElseGet(() -> Summary.of(outline, step).title());
        String notes = owner.notes().entrySet().stream()
                .filter(note -> step.has(note.getKey()))
                .map(note -> HtmlMarkup.note(note.getValue()))
                .collect(Collectors.joining());
        String lines = explanation
                .map(this::paragraphs)
                .orElse("<p class=\"remark\">This step's interpolant is too large to write out.</p>\n");
        return HtmlMarkup.section(
                id,
                within + "step " + outline.range(step) + " of " + owner.size(),
                pictures(owner, step.anchor()),
                "<h2>" + math(title) + "</h2>\n" + notes + lines);
    }

    private String pictures(ExportedProof owner, int step) {
        return pictures.computeIfAbsent(Pictures.subject(owner.steps(), owner.place(step)), place -> {
            List<Plot> plots = owner.plots(step);
            String choices = plots.stream()
                    .map(plot -> "<button>" + Markup.escaped(plot.scene().name()) + "</button>")
                    .collect(Collectors.joining("", "<div class=\"choices\">", "</div>\n"));
            return (plots.size() > 1 ? choices : "")
                    + plots.stream()
                            .map(plot -> markup.picture(
                                    plot.draw(CaptionedFigures.PAGE, budget).figure(),
                                    plot.scene().title().toString()))
                            .collect(Collectors.joining());
        });
    }

    /** A row leads to the section of its step. It is lit from its first rule until the next row starts. */
    private String outline() {
        StringBuilder out = new StringBuilder("<div class=\"outline\"><table>\n");
        for (WrittenStep row : WrittenStep.all(proof.outline(), Detail.OUTLINE, budget)) {
            if (!neededOnly || proof.outline().isNeeded(row.step())) {
                out.append("<tr" + (row.isBranch() ? " class=\"branch\"" : "") + " data-step=\""
                        + sectionOf(row.step().anchor()) + "\" data-from=\""
                        + ((proof.outline().isResolution()
                                        ? row.step().anchor()
                                        : row.step().first())
                                + 1)
                        + "\"><th>" + row.number() + "</th><td>"
                        + math(row.summary().heading()) + " <span class=\"remark\">"
                        + math(row.summary().note()) + "</span></td><td>"
                        + math(row.summary().result())
                        + (row.partial().length() == 0
                                ? ""
                                : " <span class=\"partial\">[" + math(row.partial()) + "]</span>")
                        + "</td></tr>\n");
            }
        }
        proof.lastStep()
                .ifPresent(last -> out.append("<tr data-step=\"" + id(proof.size()) + "\" data-from=\""
                        + (proof.size() + 1) + "\"><th>" + (proof.size() + 1) + "</th><td>" + math(last.title())
                        + "</td><td>" + math(proof.result()) + "</td></tr>\n"));
        return out + "</table></div>\n";
    }

    /** The whole tree, with a clickable spot for each step; larger spots go first, so that smaller ones lie on top. */
    private String tree() {
        ProofTree tree = proof.tree(neededOnly);
        Map<Integer, Boolean> open = new HashMap<>();
        steps.forEach(step -> open.put(tree.shownAt(step.anchor()), false));
        TreeLayout layout = tree.layout(open, -1, budget);
        List<Map.Entry<Integer, Rect>> places = new ArrayList<>();
        steps.forEach(step -> layout.place(tree.shownAt(step.anchor()))
                .ifPresent(place -> places.add(0, Map.entry(step.anchor(), place))));
        places.sort(Comparator.comparingDouble(
                place -> -place.getValue().width() * place.getValue().height()));
        String spots = places.stream()
                .map(place -> "<rect class=\"spot\" rx=\"4\" data-step=\"" + id(place.getKey()) + "\""
                        + Svg.place(place.getValue().grown(2)) + "/>\n")
                .collect(Collectors.joining());
        return "<div class=\"tree\">" + Svg.element(layout.whole(), "", spots, palette, budget) + "</div>\n";
    }

    /** The section of the smallest step that has the rule. */
    private String sectionOf(int rule) {
        OutlineStep step = proof.outline().containing(rule, proof.detail());
        return id(step.branches().stream()
                .filter(branch -> branch.has(rule))
                .findFirst()
                .orElse(step)
                .anchor());
    }

    private static String id(int rule) {
        return "step-" + (rule + 1);
    }

    private String math(MathText text) {
        return HtmlMarkup.math(text, proof.locality());
    }
}
