format: 1
name: American pika on the ore dumps at Bodie, California
note: The model and the dumps are those of White and Smith (2018).
start: 1972
years: 38
stages: [young, adult]        # both sexes
landscape: {patches: dumps.csv, capacity: territories}
initial: {adult: pikas_1972}
accept: [no-room]

litters:
  sizes: {1: 0.02326, 2: 0.2093, 3: 0.3256, 4: 0.3256, 5: 0.1163}
  exact: true                 # just half the adults are mothers, and a coin settles an odd one
seasons:
  winter: {survival: 0.63}
  spring: {breeding: {adult -> young: 0.5}}
  summer:
    survival: {young -> young: 0.52}
    dispersal: {rate: 0.25, applies: total, limit: 300 m, stages: [young], survival: 0.39}
  autumn:                     # the young take the free territories
    survival: {young -> adult: 1}
    density: ceiling

groups:
  counted:
    where: counted
    years: [1972, 1977, 1989, 1991, 1992, 1993, 1994, 1995, 1996, 1997, 1998, 1999, 2000, 2001, 2003, 2004, 2005, 2006, 2008, 2009, 2010]
  south: {where: south, threshold: 13}

scenarios:
  near: {title: Young go up to 300 m}
  anywhere: {title: Young can reach every dump, seasons: {summer: {dispersal: {limit: null}}}}
