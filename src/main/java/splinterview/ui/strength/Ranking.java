package splinterview.ui.strength;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import splinterview.engine.InterpolationMethod;
import splinterview.engine.versions.Versions;
import splinterview.explain.comparison.Comparison;
import splinterview.explain.comparison.Contrast;
import splinterview.explain.comparison.Entry;
import splinterview.explain.comparison.Slack;
import splinterview.explain.comparison.Variant;
import splinterview.explain.cuts.PartList;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.explain.geometry.Part;
import splinterview.explain.geometry.Scene;
import splinterview.explain.geometry.Shadows;
import splinterview.interpolation.audit.Evidence;
import splinterview.limits.Budget;
import splinterview.logic.Locality;

/**
 * What the diagram shows: the surveyed variants, the workspace's answer, and the user's candidate.
 *
 * @param answer the name of the workspace's answer
 * @param chosen at most two entries of the comparison
 */
record Ranking(Comparison comparison, String answer, Optional<Slack> slack, Candidate candidate, List<Entry> chosen) {
    static Ranking of(Comparison surveyed, SolvedExploration solved, Exploration present, Budget budget) {
        String answer = Variant.nameOfAnswer(solved);
        Comparison answered = surveyed.withAnswer(solved, budget);
        Versions versions = PartList.versions(solved, present.versions());
        Candidate candidate = Candidate.of(present.candidate(), solved.truePair(), versions, solved.cut(), budget);
        Comparison all = candidate
                .interpolant()
                .map(formula -> answered.with(Candidate.NAME, formula, budget))
                .orElse(answered);
        Optional<Slack> slack = Slack.of(
                        surveyed, solved.exploration().settings().system())
                .filter(any -> solved.solution().method().source() != InterpolationMethod.Source.GUIDE);
        return new Ranking(all, answer, slack, candidate, List.of());
    }

    Ranking choosing(Choice choice) {
        return new Ranking(comparison, answer, slack, candidate, choice.in(comparison, answer));
    }

    Locality locality() {
        return comparison.base().truePair().locality();
    }

    /** Present if two are chosen. */
    Optional<Contrast> contrast(Budget budget) {
        return chosen.size() == 2
                ? Optional.of(Contrast.of(comparison, chosen.get(0), chosen.get(1), budget))
                : Optional.empty();
    }

    /** The shadows and the chosen ones, with the point that separates them; or a failed candidate with its own point. */
    Scene scene(Optional<Contrast> contrast, Budget budget) {
        Optional<Candidate.Checked> failed = candidate.rejected().filter(Candidate.Checked::hasOnlySharedVariables);
        List<Shadows.Named> drawn = new ArrayList<>();
        for (Entry entry : chosen) {
            drawn.add(new Shadows.Named(ContrastWords.SYMBOLS.get(drawn.size()), entry.formula()));
        }
        failed.ifPresent(own -> drawn.add(new Shadows.Named(Candidate.NAME, own.formula())));
        Scene scene = Shadows.scene(comparison.base().truePair(), drawn, budget);
        return failed.flatMap(own -> own.report().trouble())
                .flatMap(finding -> marking(scene, finding.evidence(), "counter-model"))
                .or(() -> contrast.flatMap(both -> marking(scene, both.backward(), "in I₂, not in I₁")))
                .or(() -> contrast.flatMap(both -> marking(scene, both.forward(), "in I₁, not in I₂")))
                .orElse(scene);
    }

    private static Optional<Scene> marking(Scene scene, Evidence evidence, String caption) {
        return evidence.counterModel().map(point -> scene.marking(point, Part.HOLE, caption));
    }
}
