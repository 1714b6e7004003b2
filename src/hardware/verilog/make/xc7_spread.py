"""Makes nextpnr spread a design over an Artix-7. It runs before packing, and again before placing.

nextpnr's placer fills every LUT6 of a region, and then the router runs out of wires there. It takes
a region to be full at half of its sites, of which each LUT has two. So a cell with no ports holds
the second site in four columns of five, and three LUTs in five are filled.
"""
ctx, locked = globals()["ctx"], globals()["STRENGTH_LOCKED"]

if "blank" not in ctx.cells:
    ctx.createCell("blank", "SLICE_LUTX")
else:
    for site in ctx.getBels():
        if site.endswith("5LUT") and ctx.getBelLocation(site).x % 5 != 0:
            ctx.bindBel(site, ctx.cells["blank"], locked)
