package splinterview.interpolation.audit;

import java.util.List;
import java.util.Optional;
import splinterview.logic.Model;

/**
 * The conditions of one definition, checked at one place.
 *
 * @param definition its number in the paper: 1 for interpolants, 2 and 3 for partial ones
 * @param assuming whether A and B stood for more than the input, as they do inside a branch
 */
public record Report(int definition, List<Finding> findings, boolean assuming) {
    public Status status() {
        return findings.stream().map(Finding::status).reduce(Status.HOLDS, Status::and);
    }

    /** The first finding that fails; failing that, the first that is undecided. */
    public Optional<Finding> trouble() {
        Status worst = status();
        return findings.stream()
                .filter(finding -> worst != Status.HOLDS && finding.status() == worst)
                .findFirst();
    }

    public Optional<Model> counterModel() {
        return findings.stream()
                .flatMap(finding -> finding.evidence().counterModel().stream())
                .findFirst();
    }

    /** One clause, such as "condition 2 fails: y = 0, z = 0 satisfies both B and I". */
    public String summary() {
        return trouble()
                .map(finding -> "condition " + finding.condition().number()
                        + (finding.status() == Status.FAILS ? " fails: " : " is not decided: ")
                        + finding.explanation())
                .orElse("every condition holds");
    }
}
