from random_definitions import check


def test_all_dialects_agree_and_damage_gives_a_result_or_a_clean_error():
    read, copies_read = map(sum, zip(*map(check, range(60)), strict=True))
    assert 30 < read < 60
    assert 10 < copies_read < 300
