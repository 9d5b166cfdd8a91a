"""The command line and the archive, as a new user meets them."""

import json
import os
import re
import shutil
import socket
import subprocess
import tarfile
import zipfile

import pytest
from lab import ROOT, Amplifier, Client, Server, run, shared, until

COMMANDS = "demo serve streams doctor play inspect train evaluate benchmark replay report export completion".split()
EVENTS = ["--events", "T1=left,T2=right"]


def test_each_command_has_help_with_an_example():
    assert run("--version").stdout.startswith("rolandic 0.")
    for command in COMMANDS:
        assert f"rolandic {command}" in run(command, "--help").stdout.split("Example:")[1]
    script = (
        run("completion").stdout
        + "COMP_WORDS=(rolandic se) COMP_CWORD=1 COMP_LINE='rolandic se'; _complete_rolandic; echo ${COMPREPLY[@]}"
    )
    assert subprocess.check_output(["bash", "-c", script], text=True).strip() == "serve"


def test_inspect_prints_the_promised_json():
    facts = json.loads(run("inspect", shared("left-right/S001/S001R04.edf.gz"), "--json").stdout)
    assert (facts["rate"], facts["channels"][0], facts["samples"]) == (160, "Fc5", 20000)
    assert facts["events"][1] == {"time": 4.2, "label": "T2"}


@pytest.mark.parametrize(
    ("arguments", "advice"),
    [
        (["serve", "--modle", "x"], "--model"),
        (["serve", "--model", "nothing"], "left-right, fists-feet"),
        (["serve", "--subject", "../x"], "cannot be a subject"),
        (["serve", "--events", "T1=up"], "classes of left-right"),
        (["serve", "--events", "T1"], "MARKER=CLASS"),
        (["inspect", "absent.edf"], "no such file"),
        (["train", "--out", "m.json", "@left-right/S001"], "T0, T1, T2"),
        (["train", "--out", "m.json", *EVENTS, "@left-right"], "one folder per subject"),
        (["train", "--out", "m.json", "--events", "T1=left,T9=right", "@left-right/S001"], "'right'"),
        (["train", "--out", "m.json", "--events", "2=left,3=right", "@openbci/day2"], "--channels"),
        (["evaluate", "--method", "csp", "@left-right/S001"], "csp-lda"),
        (["evaluate", "--model", "left-right", *EVENTS, "--pick", "C3,Cz", "@left-right/S001"], "needs C4"),
        (["replay", "@formats/xdf/example-files/minimal.xdf"], "not a session"),
    ],
)
def test_a_mistake_says_what_to_do(tmp_path, arguments, advice):
    result = run(*(shared(a[1:]) if a[0] == "@" else a for a in arguments), check=False, cwd=tmp_path)
    assert advice in result.stderr and result.stdout == ""


def test_settings_as_editors_save_them_in_any_path(tmp_path):
    file = tmp_path / "réglages 脳.yaml"
    file.write_bytes("# ü\r\nport: 0\r\nsubject:\r\nevents:\r\ndataDir: données\r\n".encode("utf-16"))
    assert "données" in run("doctor", "--config", file, cwd=tmp_path, env=os.environ | {"LC_ALL": "C"}).stdout
    file.write_text("port: 0\n\nmodle: x\n")
    assert "line 3: unknown key 'modle'" in run("serve", "--config", file, check=False).stderr


def test_doctor_names_a_busy_port_and_a_missing_library(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as busy:
        env = os.environ | {"PYLSL_LIB": str(tmp_path / "absent.so")}
        report = run("doctor", "--port", busy.getsockname()[1], check=False, cwd=tmp_path, env=env).stdout
    assert "FAILED  Port" in report and "FAILED  LSL" in report and "Install pip" in report


def test_the_demo_runs_without_liblsl_and_on_recordings(demo, tmp_path):
    server = demo(shared("left-right/S002"), env=os.environ | {"PYLSL_LIB": str(tmp_path / "absent.so")})
    server.said("flatters")
    server.said("trial 1: cue")
    assert not server.status()["simulated"]


def test_a_prior_grows_and_a_frontal_pipeline_is_marked(tmp_path):
    first, second, third = sorted(shared("left-right").iterdir())[:3]
    run("train", *EVENTS, "--out", tmp_path / "a.json", first)
    run("train", *EVENTS, "--from", tmp_path / "a.json", "--out", tmp_path / "b.json", second)
    scores = json.loads(
        run("evaluate", "--json", "--frozen", *EVENTS, "--model", tmp_path / "b.json", first, second, third).stdout
    )
    assert [subject["seenInTraining"] for subject in scores["subjects"]] == [True, True, False]
    assert not scores["openToEyes"]
    (tmp_path / "eyes.yaml").write_text("blocks: [{kinds: [am], channels: [F7, F8], bands: [[0.5, 3]]}]")
    result = run("evaluate", "--json", *EVENTS, "--method", tmp_path / "eyes.yaml", first, second)
    assert json.loads(result.stdout)["openToEyes"] and "eye-movement" in result.stderr


def test_a_method_of_ones_own_is_found_on_the_class_path(tmp_path):
    example = ROOT / "examples/java/src/main"
    subprocess.run(
        [
            "javac",
            "-cp",
            ROOT / "server/target/rolandic.jar",
            "-d",
            tmp_path,
            example / "java/example/NearestMean.java",
        ],
        check=True,
    )
    env = os.environ | {"ROLANDIC_CLASSPATH": f"{tmp_path}:{example / 'resources'}"}
    run("train", "--method", "nearest-mean", *EVENTS, "--out", tmp_path / "m.json", shared("left-right/S002"), env=env)
    result = run("evaluate", "--json", "--model", tmp_path / "m.json", *EVENTS, shared("left-right/S002"), env=env)
    assert json.loads(result.stdout)["accuracy"] > 0.7
    assert "no method 'nearest-mean'" in run("inspect", tmp_path / "m.json", check=False).stderr


def test_later_starts_use_the_class_cache_and_still_compile_every_vector_kernel(tmp_path, keep):
    env = {**os.environ, "XDG_CACHE_HOME": str(tmp_path), "ROLANDIC_CLASS_CACHE": "on"}
    keep(Server(tmp_path, "demo", "--no-browser", env=env)).close()
    until(lambda: list(tmp_path.glob("rolandic/*.jsa")), 180)

    env["ROLANDIC_JAVA_OPTIONS"] = "-Xlog:class+load,jit+compilation=debug:file=java.log::filecount=0"
    keep(Server(tmp_path, "demo", "--no-browser", env=env))
    log = tmp_path / "java.log"
    assert "org.rolandic.api.Server source: shared objects file" in log.read_text()
    kernels = "filter sumStrips spread keys nearest timesTransposed transpose reflectRows reflectBlock stepQl".split()
    until(lambda: set(kernels) <= set(re.findall(r" 4 +\S+\.Vector\w*Kernels::(\w+)", log.read_text())), 120)


def test_the_archive_runs_outside_the_checkout_with_only_a_jre(tmp_path, keep, name):
    (archive,) = (ROOT / "server/target").glob("rolandic-*.tar.gz")
    with tarfile.open(archive) as packed:
        packed.extractall(tmp_path / "my lab", filter="tar")
    (home,) = (tmp_path / "my lab").iterdir()
    assert all(
        (home / part).exists()
        for part in ["rolandic.cmd", "config/rolandic.yaml", "LICENSE", "licenses/LICENSE-liblsl.txt"]
    )
    with zipfile.ZipFile(home / "lib/rolandic.jar") as jar:
        assert {f"org/rolandic/lsl/native/{library}" for library in ["liblsl.so", "liblsl.dylib", "lsl.dll"]} <= set(
            jar.namelist()
        )

    modules = "java.se,jdk.unsupported,jdk.incubator.vector"
    subprocess.run(["jlink", "--add-modules", modules, "--output", tmp_path / "jre"], check=True)
    (tmp_path / "bin").mkdir()
    (tmp_path / "bin/dirname").symlink_to(shutil.which("dirname"))
    options = {
        "launcher": home / "rolandic",
        "env": {"JAVA_HOME": tmp_path / "jre", "PATH": tmp_path / "bin", "LSLAPICFG": os.environ["LSLAPICFG"]},
    }
    demo = keep(Server(tmp_path, "demo", "--no-browser", **options))
    demo.said("trial 1: cue")
    assert "Console" in demo.request("/")[1]
    for model in json.loads(demo.request("/api/models")[1])["models"][::-1]:
        assert demo.request("/api/model", model, "PUT")[0] == 200
    paradigms = [paradigm["name"] for paradigm in json.loads(demo.request("/api/paradigms")[1])["paradigms"]]
    assert sorted(paradigms) == sorted(file.stem for file in (home / "config/paradigms").iterdir())
    for paradigm in paradigms:
        assert demo.request("/api/run", {"paradigm": paradigm, "instructions": ""}, "POST")[0] == 200
        until(lambda: demo.status()["run"]["phase"] in ("ready", "cue", "rest", "free", "look"))
        assert demo.status()["run"]["state"] == "running"
        demo.request("/api/run", method="DELETE")
        demo.request("/api/model", {"name": "left-right"}, "PUT")
    assert "incubator" not in demo.log.read_text()
    keep(Amplifier(name)).begin(wait=False)
    keep(Client(keep(Server(tmp_path, "serve", "--stream", name, "--markers", name + "-Markers", **options)))).next(
        "probabilities", quality="ok"
    )
