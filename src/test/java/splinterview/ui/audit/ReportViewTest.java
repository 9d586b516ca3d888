package splinterview.ui.audit;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.Parent;
import org.junit.jupiter.api.Test;
import splinterview.interpolation.audit.Craig;
import splinterview.limits.Budget;
import splinterview.logic.Problem;
import splinterview.syntax.itp.Itp;
import splinterview.ui.ViewTest;
import splinterview.ui.model.Workspace;

class ReportViewTest extends ViewTest {
    @Override
    protected Parent view(Workspace workspace) {
        Problem pair = Itp.problem("x <= 0", "x >= 1");
        Budget spent = Budget.unlimited();
        spent.cancel();
        return new ReportView(Craig.check(pair, Itp.formula("x <= 0"), spent), pair.locality());
    }

    @Test
    void notDecidedIsAStateOfItsOwn() {
        assertThat(text())
                .contains("?\n(1) A ⊨ I\nNot decided: cancelled.", "✓\n(3)")
                .doesNotContain("✗");
    }
}
