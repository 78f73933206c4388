"""`python -m benchmarks [PART...]`, from the project's root. A wrong answer fails the run; a missed target does not."""

import argparse

from benchmarks import analyses, commands, report, sequential, warm

PARTS = {
    "answers": analyses.answers,
    "speed": warm.speed,
    "scale": warm.scale,
    "list": warm.long_list,
    "cold": commands.cold,
    "sweep": commands.sweep,
    "explain": analyses.explain,
    "range": analyses.ranges,
    "joint": sequential.joint,
}
ON_REQUEST = {"loop": warm.loop_only}


def main():
    known = PARTS | ON_REQUEST
    listed = "\n".join(f"  {name:10}{part.__doc__}" for name, part in known.items())
    parser = argparse.ArgumentParser(
        "python -m benchmarks", epilog=f"parts:\n{listed}", formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"the default is: {' '.join(PARTS)}")
    parser.add_argument("--count", type=int, metavar="N", help="this many samples a figure, for a quick look")
    parser.add_argument("--write-doc", action="store_true", help="put the figures into docs/benchmarks.md")
    arguments = parser.parse_args()
    if unknown := [name for name in arguments.parts if name not in known]:
        parser.error(f"there is no part {unknown[0]}; choose from {', '.join(known)}")
    if arguments.count is not None and arguments.count < 2:
        parser.error("--count is at least 2")
    if arguments.write_doc and (arguments.parts or arguments.count):
        parser.error("--write-doc needs the whole run")
    lines = [report.hardware(), "", report.HEADER]
    print(*lines, sep="\n", flush=True)
    for name in arguments.parts or PARTS:
        for figure in known[name](arguments.count) if arguments.count else known[name]():
            lines.append(report.row(figure))
            print(lines[-1], flush=True)
    if arguments.write_doc:
        page = report.with_figures(report.DOC.read_text(encoding="utf-8"), "\n".join(lines))
        report.DOC.write_text(page, encoding="utf-8")


if __name__ == "__main__":
    main()
