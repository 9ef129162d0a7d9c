"""Travel times in known ground: velocity laws, and closed forms for plane layers."""
