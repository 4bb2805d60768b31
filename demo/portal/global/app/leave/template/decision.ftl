${manager} ${approved?then("approved", "declined")} ${days} day<#if days != 1>s</#if> of ${kind?lower_case} leave<#if remark?has_content>: ${remark}<#else>.</#if><#t>
