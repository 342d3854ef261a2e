"""The ready-made layouts of a weld group."""


def test_the_i_section_layout_gives_the_shear_force_to_the_web(tab):
    tab.type({"lines:preset": "i-section"}).press("use-preset", at="lines")
    assert [tab.control(f"lines.{index}.shear").value for index in range(8)] == ["Vy"] * 6 + ["Vz"] * 2
