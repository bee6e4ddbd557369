"""The pages of the manual that use engines from npm. NODE_PATH must lead to those."""
from tests.docs import manual_test
from tests.support.command import ROOT, has_known_faults


class NpmEngines(manual_test.Pages):
    def test_the_faults_are_found_and_reproduced(self):
        self.assertTrue(has_known_faults("regexp-tree", "regexpu-core"))
        self.follow(ROOT / "docs/rewriters.md")
        self.follow(ROOT / "docs/engines.md")
