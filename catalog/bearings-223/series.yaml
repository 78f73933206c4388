format: 1
maker: Detrans and KYK
title: Series 223 spherical roller bearings of the Detrans wheelsets
publication: Detrans wheelset catalogue (22314, 22322, 22332); other ratings from KYK, read in github.com/ArtemFilin1990/Mar
basis: printed
tables:
  bearings: {title: Bore and dynamic load rating, source: "Detrans sections 7 and 12; KYK"}
errata:
  - table: bearings
    where: {bearing: [22310, 22312, 22319, 22324, 22328, 22334, 22338]}
    column: bearing_rating
    section: "Detrans 7"
    basis: second-hand
    printed: No rating
    used: KYK's rating
    reason: Detrans rates only three bearings; KYK agrees on two of them and is 2 % lower on the third.
  - table: bearings
    where: {bearing: 22332}
    column: bearing_rating
    section: "Detrans 7.3"
    basis: corrected
    printed: "1300"
    used: "1380"
    reason: The same example calculates with 1380 kN, and KYK gives that figure too.
