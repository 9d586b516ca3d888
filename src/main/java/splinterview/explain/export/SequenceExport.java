package splinterview.explain.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import splinterview.engine.VerdictFields;
import splinterview.explain.Json;
import splinterview.explain.cuts.ColumnWords;
import splinterview.explain.cuts.CutsFigure;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.explain.figure.Figure;
import splinterview.explain.figure.Palette;
import splinterview.explain.rounds.RoundWords;
import splinterview.explain.rounds.RoundsFigure;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Query;
import splinterview.logic.Variable;
import splinterview.modelcheck.Round;
import splinterview.modelcheck.Verification;
import splinterview.modelcheck.VerificationFields;
import splinterview.modelcheck.system.StateSet;
import splinterview.syntax.SmtPrinter;
import splinterview.syntax.print.SmtNames;
import splinterview.syntax.print.SmtWriter;

/** Exports all cuts of a query, or the rounds of a loop, each of which is a sequence query. */
record SequenceExport(Exploration exploration, SolvedExploration solved, boolean ofRounds, Budget budget) {
    SequenceExport {
        if (ofRounds && solved.verification().isEmpty()) {
            throw new Unexportable("only a loop has rounds; choose another view");
        }
    }

    /** The table of cuts, or the current round. */
    Figure figure() {
        return ofRounds ? RoundsFigure.of(verification(), solved.round(), budget) : CutsFigure.of(solved, budget);
    }

    private Verification verification() {
        return solved.verification().orElseThrow();
    }

    /** A page with the table of cuts, or one that steps through all rounds. */
    String html(Palette palette) {
        HtmlMarkup markup = new HtmlMarkup(palette, budget);
        int count = ofRounds ? Math.max(1, verification().rounds().size()) : 1;
        StringBuilder sections = new StringBuilder();
        for (int i = 0; i < count; i++) {
            String name = ofRounds ? "round " + (i + 1) + " of " + count : "all cuts";
            Figure figure = ofRounds ? RoundsFigure.of(verification(), i, budget) : figure();
            sections.append(HtmlMarkup.section("step-" + (i + 1), name, markup.picture(figure, name), ""));
        }
        String untitled = ofRounds ? "A loop, round by round" : "The interpolants of all cuts";
        return markup.page(
                exploration.title().isBlank() ? untitled : exploration.title(),
                "",
                HtmlMarkup.note(exploration.note()),
                sections.toString(),
                ofRounds ? HtmlMarkup.math(RoundWords.finding(verification(), count - 1), ColumnWords.ALL_SHARED) : "");
    }

    /** The verdict has the fields that {@code verify} or {@code interpolate} gives it. */
    String json() {
        Map<String, Object> fields = DataFormats.header(exploration);
        if (ofRounds) {
            fields.putAll(VerificationFields.of(verification()));
            fields.put(
                    "rounds", verification().rounds().stream().map(this::fields).toList());
        } else {
            fields.put(
                    "parts",
                    solved.query().parts().stream().map(Query.Part::name).toList());
            fields.putAll(VerdictFields.of(solved.result().cuts(), budget));
        }
        return Json.write(fields);
    }

    /** For each cut, an interpolant or a frame is a definition of each predicate. */
    private Map<String, Object> fields(Round round) {
        budget.check();
        return Json.object(
                "round", round.depth() + 1,
                "interpolants", definitions(round.interpolants()),
                "frames", definitions(round.frames()));
    }

    private List<List<String>> definitions(List<StateSet> sets) {
        return sets.stream()
                .map(set -> VerificationFields.definitions(set, verification().contracted()))
                .toList();
    }

    /** The query, or the unrolling of the current round, with the parts named by their positions. */
    String smtLib() {
        Query query = solved.query();
        Map<Variable, String> renamed = SmtNames.renaming(query.variables());
        String prefix = "part";
        while (startsAName(prefix, query)) {
            prefix += "_";
        }
        StringBuilder out = new StringBuilder(DataFormats.comment(exploration.title()))
                .append(DataFormats.comment(exploration.note()))
                .append("(set-option :produce-interpolants true)\n(set-logic QF_LIA)\n");
        for (Variable variable : query.variables()) {
            out.append("(declare-fun " + SmtNames.symbol(renamed.getOrDefault(variable, variable.name())) + " () "
                    + SmtPrinter.sort(variable) + ")\n");
        }
        query.background()
                .forEach(assertion ->
                        out.append("(assert " + SmtWriter.term(assertion.formula(), renamed, budget) + ")\n"));
        // A tree is listed in post-order, with each child but the first in parentheses.
        List<String> subtrees = new ArrayList<>();
        for (Query.Part part : query.parts()) {
            String name = prefix + (subtrees.size() + 1);
            Formula formula = Formula.and(
                    part.assertions().stream().map(Assertion::formula).toList());
            out.append(DataFormats.comment(part.name()))
                    .append("(assert (! " + SmtWriter.term(formula, renamed, budget) + " :named " + name + "))\n");
            subtrees.add(IntStream.range(0, part.children().size())
                            .mapToObj(i -> (i == 0 ? "%s " : "(%s) ")
                                    .formatted(subtrees.get(part.children().get(i))))
                            .collect(Collectors.joining())
                    + name);
        }
        return out + "(check-sat)\n(get-interpolants " + subtrees.get(subtrees.size() - 1) + ")\n";
    }

    private static boolean startsAName(String prefix, Query query) {
        return query.variables().stream().anyMatch(variable -> variable.name().matches(prefix + "[0-9]+"));
    }
}
