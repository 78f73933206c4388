format: 1
maker: Detrans
title: DNk-X and DNi-X wheelsets, 200-1000 mm
publication: Detrans catalogue of DNk-X and DNi-X wheelsets 200-1000 on series 223 bearings (Polish), model-transcribed
basis: printed
tables:
  sizes: {title: Data by wheel diameter, source: "sections 2, 8.2, 12"}
  variants: {title: "Widths, largest rail and its load (B1 of ZKC1 at 500 and 630 mm is a maximum)", source: "sections 2, 8.2"}
  housings: {title: Dimensions by bearing housing, source: "sections 8.2, 9.2, 10.2"}
  masses: {title: Mass of a driven wheelset with journal A, source: "section 11"}
  journals: {title: Drive journals, source: "section 12"}
  materials: {title: Wheel materials, source: "section 3.1"}
  rails: {title: Head width and effective width of rails, source: "section 5"}
  c1: {title: Speed factor C1, source: "section 4.1"}
  classes: {title: Classes of utilisation, source: "section 4.2"}
  c2: {title: Mechanism group and duty factor C2, source: "section 4.2"}
errata:
  - table: c1
    where: {speed: [20, 25, 31.5, 40, 50, 63, 80, 100, 125, 160, 200]}
    column: C1
    section: "4.1"
    basis: corrected
    printed: The 20 m/min column repeats the 10 m/min one
    used: The figure printed one column to the right
    reason: The stray column overstates capacity by up to 9 %; without it the table fits all four worked examples.
  - table: c1
    where: {speed: 250}
    column: C1
    section: "4.1"
    basis: second-hand
    printed: The figures of 200 m/min
    used: "0.66, 0.72, 0.77, 0.79, 0.82, 0.84, 0.87 from 400 mm up"
    reason: The stray column pushed this one off the table, so it comes from FEM 1.001 table T.4.2.4.1.4.
  - table: c1
    where: {DK: 315, speed: 200}
    column: C1
    section: "4.1"
    basis: corrected
    printed: "0.68"
    used: "0.66"
    reason: FEM 1.001 gives 0.66, as Detrans does for the other wheels at this wheel speed.
  - table: c1
    where: {DK: [710, 800], speed: 12.5}
    column: C1
    section: "4.1"
    basis: corrected
    printed: 1.19 (710 mm) and 1.25 (800 mm) at 10 m/min
    used: The 12.5 m/min figure at lower speeds too
    reason: FEM 1.001 does not rate these wheels at 10 m/min.
  - table: variants
    where: {DK: [710, 800, 900, 1000]}
    column: [max_rail, P_dop]
    section: "2.2"
    basis: corrected
    printed: Variant names from ZKB1 down to ZKA1
    used: "Matched by width: ZKA1 takes A75; ZKA2, ZKA3 and ZKB1 take A100; ZKA4 takes A120"
    reason: The four tables of sections 8.2 to 11 agree on the names, against this one.
  - table: variants
    where: {DK: 250, variant: ZKB1}
    column: P_dop
    section: "2.1"
    basis: corrected
    printed: "115"
    used: "86"
    reason: 115 kN needs rail A75, which is wider than the 70 mm tread; the row names A55.
  - table: variants
    where: {DK: 500, variant: ZKC1}
    column: B
    section: "2.1"
    basis: corrected
    printed: "170"
    used: "180"
    reason: Sections 8.2 to 11 all give 180.
  - table: variants
    where: {DK: 1000, variant: ZKA4}
    column: P_dop
    section: "2.2"
    basis: doubtful
    printed: "760"
    used: "760"
    reason: 7.2 MPa on rail A120 gives 763 kN; the printed figure is the safer one.
  - table: housings
    where: {DK: 800, housing: X2}
    column: L2
    section: "9.2"
    basis: doubtful
    printed: "255"
    used: "255"
    reason: X1 and X3 have 271, and in the other sizes the three housings agree within 3 mm.
  - table: materials
    where: {material: M2}
    column: hardness
    section: "1, 3.1"
    basis: doubtful
    printed: 45-55 HRC in section 1, 40-50 HRC in section 3
    used: 40-50 HRC
    reason: The catalogue disagrees with itself; the softer range is the safer one.
  - table: journals
    column: [journal_diameter, journal_length, journal_profile]
    section: "12"
    basis: corrected
    printed: A size column that has slipped against its rows
    used: Rows matched to sizes by L1
    reason: L1 and the bearing bores of section 8.2 both place each row.
  - table: sizes
    where: {DK: [250, 315, 400, 500, 630, 710, 800, 900, 1000]}
    column: bearing_seat
    section: "12"
    basis: corrected
    printed: A size column that has slipped against its rows
    used: Rows matched to sizes by L1
    reason: Each seat then equals the bore of its bearing.
  - table: journals
    where: {DK: 315, journal_type: A}
    column: journal
    section: "12"
    basis: corrected
    printed: A4
    used: A3
    reason: A4 is the journal of the 400 mm wheelset.
  - table: journals
    where: {DK: 315, journal_type: A}
    column: journal_profile
    section: "12"
    basis: corrected
    printed: 14x9
    used: 18x11
    reason: DIN 6885 gives 18x11 for a 60 mm shaft.
  - table: journals
    where: {DK: 250, journal_type: C}
    column: journal_profile
    section: "12"
    basis: corrected
    printed: "W5x2,5x18"
    used: W50x2.5x18
    reason: The shaft is 50 mm thick.
  - table: journals
    where: {journal_type: [B, C]}
    column: journal_type
    section: "11"
    basis: inferred
    printed: Masses for journal A only
    used: The same mass with journal B or C
    reason: The catalogue gives no other mass.
  - table: masses
    where: {DK: 400, housing: [X2, X3], wheel_fit: H, rim: OB}
    column: mass
    section: "11"
    basis: doubtful
    printed: The masses of X1
    used: As printed
    reason: The other 400 mm versions are about 23 kg lighter in X2 and X3 than in X1.
  - table: masses
    where: {DK: 400, variant: [ZKA1, ZKA2], housing: X1, wheel_fit: W, rim: BO}
    column: mass
    section: "11"
    basis: doubtful
    printed: 243 (ZKA1), 241 (ZKA2)
    used: As printed
    reason: These repeat the flanged masses, and no other ZKA1 or ZKA2 of this size comes without flanges.
  - table: masses
    where: {DK: 630, variant: ZKB1, housing: [X2, X3], wheel_fit: W, rim: OB}
    column: mass
    section: "11"
    basis: inferred
    printed: 441 (X2), 432 (X3)
    used: 493 (X2), 484 (X3)
    reason: As printed, flanges would make the wheel lighter; in this size X2 is 51 kg and X3 60 kg below X1.
  - table: masses
    where: {DK: 630, variant: ZKC1, housing: X2, wheel_fit: W, rim: OB}
    column: mass
    section: "11"
    basis: inferred
    printed: "602"
    used: "551"
    reason: The figure repeats X1; in this size X2 is 51 kg lighter.
  - table: masses
    where: {DK: 630, variant: ZKC1, housing: X3, wheel_fit: W, rim: OB}
    column: mass
    section: "11"
    basis: doubtful
    printed: "593"
    used: "593"
    reason: In this size X3 is 60 kg below X1, which would give 542.
  - table: masses
    where: {DK: 710, variant: ZKB1, housing: X2, wheel_fit: W, rim: BO}
    column: mass
    section: "11"
    basis: corrected
    printed: "746"
    used: "748"
    reason: In this size X2 is 80 kg below X1 and 10 kg above X3, and both give 748.
  - table: masses
    where: {DK: 900, variant: ZKA4, housing: X2, wheel_fit: H, rim: BO}
    column: mass
    section: "11"
    basis: doubtful
    printed: "1080"
    used: "1080"
    reason: In this size X2 is 130 kg below X1, which would give 1060.
  - table: masses
    where: {DK: 900, variant: ZKA4, housing: X3, wheel_fit: H, rim: OB}
    column: mass
    section: "11"
    basis: doubtful
    printed: "1080"
    used: "1080"
    reason: In this size X3 is 150 kg below X1, which would give 1060.
  - table: masses
    where: {DK: 1000, variant: [ZKA1, ZKA2, ZKA3], housing: X2, wheel_fit: W, rim: OB}
    column: mass
    section: "11"
    basis: inferred
    printed: 1555, 1543 and 1536, in the column for wheels without flanges
    used: 1690, 1677 and 1670, with flanges
    reason: The figures repeat those of X1 with fit H; in this size X2 is 160 kg below X1.
  - table: masses
    where: {DK: 1000, variant: ZKA2, housing: X3, wheel_fit: W, rim: OB}
    column: mass
    section: "11"
    basis: doubtful
    printed: "1657"
    used: "1657"
    reason: In this size X3 is 190 kg below X1, which would give 1647.
  - table: masses
    where: {DK: 1000, variant: [ZKA4, ZKB1], housing: X3, wheel_fit: W, rim: BO}
    column: mass
    section: "11"
    basis: corrected
    printed: 1530 (ZKA4), 1487 (ZKB1)
    used: 1598 (ZKA4), 1562 (ZKB1)
    reason: The figures repeat those of X1 with fit H; in this size X3 is 190 kg below X1 and 30 kg below X2.
  - table: masses
    where: {DK: 1000, variant: ZKB1, wheel_fit: H, rim: BO}
    column: mass
    section: "11"
    basis: doubtful
    printed: 1429 (X1), 1269 (X2), 1239 (X3)
    used: As printed
    reason: Leaving off the flanges saves 58 kg here, but 36 kg on the other 1000 mm wheels.
  - table: masses
    where: {DK: "900", variant: ZKA1, wheel_fit: W, rim: OB, housing: [X2, X3]}
    column: mass
    section: "11"
    basis: doubtful
    printed: 1363 (X2), 1343 (X3)
    used: As printed
    reason: In this size X2 is 130 kg and X3 150 kg below X1, which would give 1364 and 1344.
  - section: "11"
    basis: inferred
    printed: Empty mass cells
    used: Those versions are not offered
    reason: Only the versions that the catalogue gives a mass for are listed.
  - section: "7.1"
    basis: corrected
    printed: L_h = 21 500 h
    used: 21 221 h
    reason: The example's own figures give 21 221 h.
  - section: "7"
    basis: corrected
    printed: '"+", "I" and "|" in V_L; "* 10 / 3"; "TB", "MB", "B6"'
    used: Division; the exponent 10/3; T8, M8, 86
    reason: These signs were damaged when the text was extracted.
parts:
  - join: [masses, variants, sizes, housings, journals, materials, bearings-223/bearings]
    designation: "DNk-{housing}-{DK}-{variant}-{rim}-{wheel_fit}-{material}-{journal}"
