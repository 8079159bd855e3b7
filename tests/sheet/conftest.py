import pytest
import yaml

import derive


@pytest.fixture
def sheet(tmp_path):
    def written(given, equations, find, edition="solution", question=None, **keys):
        path = tmp_path / "problem.yaml"
        questions = [{"find": find} | (question or {})]
        path.write_text(
            yaml.safe_dump({"given": given, "equations": equations, "questions": questions} | keys)
        )
        text = derive.solve(derive.load(path)).render("md", edition=edition)
        return text.replace(r"\mathrm", "").replace(r"\times", "×").replace("\\ ", " ")

    return written
