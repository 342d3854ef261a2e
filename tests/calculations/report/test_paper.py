from calculations.report.paper import for_paper


def test_numbers_that_fit_on_a_row_are_kept_together():
    fraction = '<span class="fraction over-root"><span class="top">1 + 2</span><span>3</span></span>'
    assert for_paper(f'a = <span class="numbers">(4 + 5) · {fraction}</span> = 9') == (
        f"a = (4\xa0+\xa05)\xa0·\xa0{fraction.replace('1 + 2', '1~+~2')} = 9".replace("~", "\xa0")
    )


def test_a_longer_sum_can_still_break():
    terms = " + ".join(["100"] * 20)
    assert for_paper(f'<span class="numbers">{terms}</span>') == terms


def test_only_a_line_that_is_linked_to_keeps_its_id():
    line = '<div class="line" id="{0}" data-line="{0}" data-caption="a b" data-key="k">x</div>'
    assert for_paper(line.format("one") + line.format("two") + '<a href="#two"><i>y</i></a>') == (
        '<div class="line">x</div><div class="line"><div id="two"></div>x</div><a href="#two">y</a>'
    )
