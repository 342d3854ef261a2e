"""What the kinds of moment joint share: inputs, geometry, the column's side, the bolt rows and the welds."""
