Thank you, ${reporter?keep_before(" ")}. We will look at the ${area?lower_case} <#if urgent!false>within the hour<#else>within two working days</#if>.<#t>
