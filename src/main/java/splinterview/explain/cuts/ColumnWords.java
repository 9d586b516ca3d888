package splinterview.explain.cuts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import splinterview.engine.versions.CutComparison;
import splinterview.engine.versions.Drift;
import splinterview.explain.Phrase;
import splinterview.explain.figure.Ink;
import splinterview.interpolation.audit.Status;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Locality;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;

/** What there is to say about a column of interpolants. Cuts count from 1 in the words. */
public final class ColumnWords {
    /** Colours every variable as shared, which those of an interpolant are. */
    public static final Locality ALL_SHARED = new Locality(Set.of(), Set.of());

    private static final int LONGEST_INVARIANT = 70;
    private static final int ATOMS_OF_A_DRIFT = 3;

    /** A few words on one interpolant, in a colour that says whether they are good news. */
    public record Tag(String text, Ink ink, String explanation) {}

    private ColumnWords() {}

    /** Of a formula that is equivalent to the answer's, nothing is said again. */
    public static List<Tag> tags(CutColumn column, int cut) {
        List<Tag> tags = new ArrayList<>();
        column.report(cut)
                .ifPresent(report -> tags.add(
                        switch (report.status()) {
                            case HOLDS -> new Tag("✓ valid", Ink.GOOD, "It is an interpolant of this cut’s pair.");
                            case UNDECIDED -> new Tag("? not decided", Ink.THIN, report.summary());
                            case FAILS -> new Tag("✗ no interpolant", Ink.BAD, report.summary());
                        }));
        if (cut < column.strengths().size()) {
            tags.add(new Tag(
                    column.strengths().get(cut).word(), Ink.MUTED, "Compared with the answer in the first column"));
        }
        if (cut < column.strengths().size() && column.strengths().get(cut) == RelativeStrength.EQUIVALENT) {
            return tags;
        }
        CutComparison.Cut compared = column.comparison().cuts().get(cut);
        if (column.closingCut().equals(OptionalInt.of(cut))) {
            tags.add(new Tag(
                    "closes the loop", Ink.GOOD, "Without versions, it allows no state that the earlier cuts do not."));
        }
        compared.sameAs()
                .ifPresent(earlier -> tags.add(
                        new Tag("as cut " + (earlier + 1), Ink.MUTED, "The same formula, but for the versions")));
        column.comparison().drifts().stream()
                .filter(drift -> Collections.binarySearch(drift.cuts(), cut) > 0)
                .findFirst()
                .ifPresent(drift -> tags.add(new Tag(
                        "drifts",
                        Ink.THIN,
                        "The bound on " + Printer.READABLE.capped(60).string(drift.term()) + " has moved again.")));
        if (!column.guideFacts(cut).isEmpty()) {
            List<Formula> facts = column.guideFacts(cut);
            tags.add(new Tag(
                    "from the guide", Ink.INTERPOLANT, "The guide found " + Phrase.readable(Formula.and(facts)) + "."));
        }
        return tags;
    }

    /** Why another solver's formula at a cut is wrong, or does not follow from the one before. */
    public static List<String> faults(CutColumn column, int cut) {
        List<String> faults = new ArrayList<>();
        column.report(cut)
                .filter(report -> report.status() != Status.HOLDS)
                .ifPresent(report -> faults.add(report.summary()));
        column.inductionTrouble(cut).ifPresent(faults::add);
        if (cut == column.interpolants().size() - 1) {
            column.inductionTrouble(cut + 1).ifPresent(faults::add);
        }
        return faults;
    }

    /** Whether the interpolants generalise; empty if they show neither a drift nor a closed loop. */
    public static Optional<MathText> summary(CutColumn column) {
        if (column.drifts()) {
            return Optional.of(Phrase.of(
                    "The interpolants drift: {}, … They count the turns of the loop, so a model checker would unroll it again.",
                    atoms(column.comparison().drifts().get(0))));
        }
        return column.closingCut().stream()
                .mapToObj(cut -> Phrase.of(
                        "Cut {} closes the loop: {} allows no state that the cuts before it do not.",
                        cut + 1,
                        Phrase.readable(column.comparison().cuts().get(cut).stripped())
                                .capped(LONGEST_INVARIANT)))
                .findFirst();
    }

    private static MathText atoms(Drift drift) {
        MathText.Builder text = new MathText.Builder();
        for (Constraint atom : drift.atoms()
                .subList(0, Math.min(ATOMS_OF_A_DRIFT, drift.atoms().size()))) {
            text.add(text.length() == 0 ? "" : ", ").add(Phrase.readable(atom).capped(60));
        }
        return text.build();
    }

    /** What a suggested guide achieves. */
    public static MathText effect(GuideSuggestion suggestion) {
        String guide = "The guide “" + suggestion.change() + "” ";
        return suggestion
                .invariant()
                .map(Phrase::readable)
                .map(closing -> closing.length() > LONGEST_INVARIANT
                        ? MathText.of(guide + "closes the loop.")
                        : Phrase.of("{}closes the loop with {}.", guide, closing))
                .orElseGet(() -> MathText.of(guide + "stops the drift."));
    }
}
