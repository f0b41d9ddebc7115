namespace Foodi.Domain.Merchants;

/// <summary>How far the admin has got in checking that a merchant is the business it says it is.</summary>
public enum KycStatus
{
    Pending,
    Submitted,
    Approved,
    Rejected,
}
