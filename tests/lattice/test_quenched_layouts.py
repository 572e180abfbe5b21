"""The quenched example in other layouts gives the same result, a warning, or a refusal that helps."""

from functools import cache
from pathlib import Path

import h5py
import numpy as np
import pytest
import yaml
from pages import ROOT
from studies import assert_same, quietly

from ftgrid.errors import InputError
from ftgrid.lattice.curves import measure_curve
from ftgrid.lattice.study import read_study

EXAMPLE = ROOT / "docs/examples/quenched"
STUDY = yaml.safe_load((EXAMPLE / "study.yaml").read_text())
PAIR = np.dtype([("re", float), ("im", float)])


@cache
def measured(ensemble):
    """The configurations, the flow times, and R and R_light as [cfg, t]."""
    lines = [line for line in (EXAMPLE / f"{ensemble}.csv").read_text().splitlines() if line[0] != "#"]
    rows = np.loadtxt(lines[1:], delimiter=",")
    cfg, t = np.unique(rows[:, 0]).astype(int), np.unique(rows[:, 1])
    kinetic = rows[np.lexsort(rows[:, 2::-1].T), 4].reshape(len(cfg), len(t), 2)
    return cfg, t, kinetic[..., 1], kinetic[..., 0]


# Files of one configuration are slow to write, so most tests take the first few of the coarsest ensemble.
ALL_CFG, T, ALL_R, ALL_LIGHT = measured("A")
CFG, R, LIGHT = ALL_CFG[:12], ALL_R[:12], ALL_LIGHT[:12]
WEIGHT = np.linspace(0.5, 1.5, len(CFG))
PLAIN = {"cfg": CFG, "t": T, "R": R, "R_light": LIGHT}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def curve(data, **keys):
    first, *others = STUDY["ensembles"]
    study = read_study(STUDY | {"ensembles": [first | {"data": data} | keys, *others]})
    return measure_curve(study, study.ensembles[0], np.linspace(*study.window, 3))


def analysed(data_of, **keys):
    """The analysis of all ensembles, whose data `data_of` makes from a name and what was measured."""
    ensembles = [
        each | {"data": data_of(each["name"], *measured(each["name"]))} for each in STUDY["ensembles"]
    ]
    return quietly(STUDY | {"ensembles": ensembles} | keys, pt_order="nnlo")


def pairs(values):
    found = np.zeros(np.shape(values), PAIR)
    found["re"] = values
    return found


def files():
    """An open file for each configuration, with its index."""
    for i, cfg in enumerate(CFG):
        with h5py.File(f"flow.{cfg}.h5", "w") as file:
            yield i, file


def addresses(member, **more):
    return {name: f"flow.{{cfg}}.h5:{member}/{name}" for name in ("R", "R_light")} | more


def times_in_names(digits=3):
    """As Hadrons writes: a group for each flow time, with the numbers as attributes."""
    for i, file in files():
        for j, t in enumerate(T):
            group = file.create_group(f"t{t:.{digits}f}")
            group.attrs.update({"R": pairs([R[i, j]]), "R_light": pairs([LIGHT[i, j]])})
    return addresses("/t{t}")


def vector_of_results(index):
    """As Grid writes a vector of structs: numbered groups, each with its flow time."""
    for i, file in files():
        for j, t in enumerate(T):
            group = file.create_group(f"flow/flow_{j}")
            group.attrs.update({"time": [t], "R": pairs([R[i, j]]), "R_light": pairs([LIGHT[i, j]])})
    return addresses(f"/flow/flow_{index}", t=f"flow.{{cfg}}.h5:/flow/flow_{index}/time")


def groups_with_their_times():
    vector_of_results("*")
    return "flow.{cfg}.h5:/flow/flow_*"


def times_in_file_names():
    for j, t in enumerate(T):
        np.savez(f"t{t:.2f}.npz", R=R[:, j], R_light=LIGHT[:, j])
    return {"t": T, "cfg": CFG, "R": "t{t}.npz:R", "R_light": "t{t}.npz:R_light"}


def user_block():
    with h5py.File("all.jld2", "w", userblock_size=1024) as file:
        file.update(PLAIN)
    return "all.jld2"


def array_type():
    with h5py.File("all.h5", "w") as file:
        file.update({"cfg": CFG, "t": T})
        for name in "R", "R_light":
            dataset = file.create_dataset(name, R.shape, np.dtype((float, (2,))))
            dataset[...] = np.dstack([PLAIN[name], 0 * R])
    return "all.h5"


def compound_table(ending):
    columns = np.repeat(CFG, len(T)), np.tile(T, len(CFG)), R.ravel(), LIGHT.ravel()
    np.save("all.npy", rows := np.rec.fromarrays(columns, names="cfg,t,R,R_light"))
    with h5py.File("all.h5", "w") as file:
        file["flow"] = rows
    return f"all{ending}"


def log(preamble):
    """As MILC's flow prints: a line of labels, and tagged rows."""
    for cfg, *values in zip(CFG, R, LIGHT, strict=True):
        rows = "".join("WFLOW {} {} {}\n".format(*row) for row in zip(T, *values, strict=True))
        text = "Flow run\n" + "nx 4\n" * preamble + f"#LABEL time R R_light\n{rows}Number of steps = 10\n"
        Path(f"out.{cfg}").write_text(text)
    return "out.{cfg}"


LAYOUTS = {
    "exact times in names": times_in_names,
    "rounded times in names, and a list": lambda: times_in_names(2) | {"t": T.tolist()},
    "rounded times in the names of files, and a list": times_in_file_names,
    "numbered groups as {t}": lambda: vector_of_results("{t}"),
    "numbered groups as *": lambda: vector_of_results("*"),
    "numbered groups as a whole": groups_with_their_times,
    "user block": user_block,
    "array type": array_type,
    "compound table": lambda: compound_table(".h5:/flow"),
    "record array": lambda: compound_table(".npy"),
    "log": lambda: log(1),
    "log with a long preamble": lambda: log(300),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_layout_gives_the_curve_of_the_plain_arrays(layout):
    found, expected = curve(LAYOUTS[layout]()), curve(PLAIN)
    assert_same(found, expected)
    assert found.warnings == expected.warnings


def test_stated_times_in_place_of_rounded_names_give_the_mass_of_the_manual():
    def rounded(name, cfg, t, heavy, light):
        with h5py.File(f"{name}.h5", "w") as file:
            for j, time in enumerate(t):
                file.update({f"t{time:.2f}/R": heavy[:, j], f"t{time:.2f}/R_light": light[:, j]})
        return {"cfg": cfg, "t": t} | {each: f"{name}.h5:/t{{t}}/{each}" for each in ("R", "R_light")}

    found = analysed(rounded)
    assert found.mass == pytest.approx(1.30670, abs=1e-5) and not found.warnings
    assert found.projection.values[0] == pytest.approx(1.2775, abs=1e-4)
    assert found.budget["statistics"] == pytest.approx(0.0050, abs=1e-4)


def test_rounded_times_get_a_warning_wherever_they_stand():
    for data in times_in_names(2), PLAIN | {"t": T.round(2)}:
        assert "R is not smooth in t, as if the flow times were off" in curve(data).warnings[0]


def test_exact_times_beside_numbered_names_are_pointed_out():
    vector_of_results("{t}")
    for data in addresses("/flow/flow_{t}"), "flow.{cfg}.h5:/flow/flow_{t}":
        with pytest.raises(InputError, match=r"lies outside the data.*flow_{t}/time has others"):
            curve(data)
        assert any("flow_{t}/time has others" in text for text in curve(data, factors={"t": 0.1}).warnings)


@pytest.mark.parametrize("times", [T + 0.02, T[:-3]])
def test_stated_times_that_do_not_fit_the_names_are_refused(times):
    with pytest.raises(InputError, match="neither round nor count"):
        curve(times_in_names(2) | {"t": times})


def with_weight(place):
    for i, file in files():
        file.update({"flow/t": T, "flow/R": pairs(R[i]), "flow/R_light": pairs(LIGHT[i])})
        file[place].attrs["weight"] = WEIGHT[i : i + 1]


def test_a_weight_that_is_an_attribute_gives_the_reweighted_mass():
    def weighted(name, cfg, t, heavy, light):
        ratio = (heavy / light)[:, len(t) // 2]
        with h5py.File(f"{name}.h5", "w") as file:
            for i, weight in enumerate(np.exp(0.5 * (ratio - ratio.mean()) / ratio.std())):
                group = file.create_group(f"n{cfg[i]}")
                group.update({"t": t, "R": heavy[i], "R_light": light[i]})
                group.attrs["weight"] = [weight]
        return f"{name}.h5:/n{{cfg}}"

    assert analysed(weighted).mass == pytest.approx(1.29995, abs=1e-5)


@pytest.mark.parametrize(
    "attributes",
    [{"time": 123.4, "T": 32, "mass": 0.3}, {"mass": [0.1, 0.2], "replica": ["a", "b"]}, {"weight": 1.0}],
)
def test_attributes_that_describe_the_run_are_not_taken_for_data(attributes):
    with h5py.File("all.h5", "w") as file:
        file.update(PLAIN)
        file.attrs.update(attributes)
    found = curve("all.h5")
    assert_same(found, curve(PLAIN))
    assert any("not used" in text for text in found.warnings) == ("weight" in attributes)


def test_attributes_hold_the_labels_and_weights_of_axes_that_they_fit():
    with h5py.File("all.h5", "w") as file:
        file.update({"R": R, "R_light": LIGHT})
        file.attrs.update({"cfg": CFG, "t": T, "weight": WEIGHT})
    assert_same(curve("all.h5", exclude=[3]), curve(PLAIN | {"weight": WEIGHT}, exclude=[3]))


@pytest.mark.parametrize("place", ["/", "/flow", "/flow/R"])
def test_a_weight_near_the_data_is_named_and_that_name_works(place):
    with_weight(place)
    data, weight = addresses("/flow", t=T), f"{place.rstrip('/')}/weight"
    assert any(f"not used: the weight flow.1.h5:{weight};" in text for text in curve(data).warnings)
    found = curve(data | {"weight": "flow.{cfg}.h5:" + weight})
    assert_same(found, curve(PLAIN | {"weight": WEIGHT}))
    assert not any("not used" in text for text in found.warnings)


@pytest.mark.parametrize(
    "options",
    [
        {"dtype": float, "chunks": (1,), "fill_time": "never"},
        {"dtype": "f4", "chunks": (4,), "fill_time": "never"},
        {"dtype": complex, "chunks": (1,), "fill_time": "never"},
        {"dtype": float, "fillvalue": -1.0},
    ],
)
def test_entries_that_were_never_written_are_refused(options):
    for i, file in files():
        file.update({"t": T, "R_light": LIGHT[i]})
        end = 5 if i == 7 else len(T)
        file.create_dataset("R", T.shape, **options)[:end] = R[i, :end].astype(options["dtype"])
    with pytest.raises(InputError, match=r"flow.8.h5: R is zero.* at t = 0.775 in cfg `8`.*`exclude` it"):
        curve("flow.{cfg}.h5")
    assert_same(curve("flow.{cfg}.h5", exclude=[8]), curve(PLAIN, exclude=[8]), error=1e-4, value=1e-6)


def test_time_slices_and_weights_that_were_never_written():
    slices = np.repeat(R[..., None], 8, axis=2)
    slices[3, :, 5:] = 0
    with pytest.raises(InputError, match=r"R is zero.* in cfg `4`"):
        curve(PLAIN | {"R": slices}, axes={"R": ["cfg", "t", "slice"]})
    assert any("the weight is zero" in text for text in curve(PLAIN | {"weight": 1.0 * (CFG < 11)}).warnings)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('<?xml version="1.0"?>\n<grid>\n<R>\n<elem>(-0.1,0)</elem>\n</R>\n</grid>\n', "this is XML.*HDF5"),
        ("R -0.1 -0.2\nR_light -0.3 -0.4\n", "line 1: this is tagged text, as of gvar's Dataset.*savez"),
    ],
)
def test_a_format_that_is_not_read_is_named(text, cause):
    Path("all.data").write_text(text)
    for data in "all.data", {"t": T, "R": "all.data:R", "R_light": "all.data:R_light"}:
        with pytest.raises(InputError, match=cause):
            curve(data, samples="configurations")


def bootstrap(values, seed=1):
    return values[np.random.default_rng(seed).integers(len(values), size=(200, len(values)))].mean(axis=1)


def jackknife(values):
    return (values.sum(axis=0) - values) / (len(values) - 1)


def test_sound_bootstrap_samples_give_the_error_without_a_warning():
    found = analysed(
        lambda name, cfg, t, heavy, light: {"t": t, "R": bootstrap(heavy), "R_light": bootstrap(light)},
        samples="bootstrap",
    )
    assert found.budget["statistics"] == pytest.approx(0.0047, abs=1e-4) and not found.warnings


def test_samples_that_were_drawn_for_each_flow_time_get_a_warning():
    ratio = bootstrap(ALL_R) / bootstrap(ALL_LIGHT)
    apart = np.random.default_rng(2).normal(ratio.mean(axis=0), ratio.std(axis=0), ratio.shape)
    assert not curve({"t": T, "r_b": ratio}, samples="bootstrap").warnings
    (warning,) = curve({"t": T, "r_b": apart}, samples="bootstrap").warnings
    assert "r_b are not correlated between t/a² = 0.4 and 0.475" in warning


@pytest.mark.parametrize("resample", [bootstrap, jackknife])
def test_quantities_whose_samples_do_not_belong_together_get_a_warning(resample):
    data = {"t": T, "R": resample(ALL_R), "R_light": resample(ALL_LIGHT)}
    assert not curve(data, samples=resample.__name__).warnings
    (warning,) = curve(data | {"R": data["R"][::-1]}, samples=resample.__name__).warnings
    assert "R and R_light are not correlated" in warning


def test_the_advice_on_a_faulty_sample_works():
    data = {"t": T, "R": bootstrap(ALL_R), "R_light": bootstrap(ALL_LIGHT)}
    others = data | {name: np.delete(data[name], 17, axis=0) for name in ("R", "R_light")}
    data["R"][17] = np.nan
    with pytest.raises(InputError, match=r"in cfg `17`; measure it again, or `exclude` it"):
        curve(data, samples="bootstrap")
    assert_same(curve(data, samples="bootstrap", exclude=[17]), curve(others, samples="bootstrap"))
    with pytest.raises(InputError, match=r"measure it again$"):  # A jackknife cannot spare a sample.
        curve(data, samples="jackknife")
